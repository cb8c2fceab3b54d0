import type { OpenClawPluginApi } from "openclaw/plugin-sdk/plugin-entry";
export declare function registerButtons(api: OpenClawPluginApi): void;
