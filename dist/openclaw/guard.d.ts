import type { OpenClawPluginApi } from "openclaw/plugin-sdk/plugin-entry";
/** Throws if one of the operator's patterns is bad, so that the host reports it when it loads the plugin. */
export declare function registerGuard(api: OpenClawPluginApi): void;
