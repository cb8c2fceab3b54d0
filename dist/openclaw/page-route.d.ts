import type { OpenClawPluginApi } from "openclaw/plugin-sdk/plugin-entry";
/** Serves each book's page to whoever the gateway has let in, and offers the list of them as a tab of its dashboard. */
export declare function registerPageRoute(api: OpenClawPluginApi): void;
