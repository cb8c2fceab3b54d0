import type { OpenClawPluginApi } from "openclaw/plugin-sdk/plugin-entry";
export declare function registerTools(api: OpenClawPluginApi): void;
