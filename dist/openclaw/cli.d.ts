import type { Command } from "commander";
import type { OpenClawPluginApi } from "openclaw/plugin-sdk/plugin-entry";
/** `openclaw narrative` uses the agent's vault, the plugin's settings and the host's model. */
export declare function mountInHost(api: OpenClawPluginApi, program: Command): void;
