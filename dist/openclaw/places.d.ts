import type { OpenClawConfig, OpenClawPluginApi } from "openclaw/plugin-sdk/plugin-entry";
import type { Settings } from "../operations/settings.ts";
export declare const configOf: (api: OpenClawPluginApi) => OpenClawConfig;
/** The host has checked these against the manifest's schema. */
export declare const settingsOf: (api: OpenClawPluginApi) => Settings;
export declare function workspaceOf(api: OpenClawPluginApi, agentId?: string): string;
export declare function allWorkspaces(api: OpenClawPluginApi): string[];
export declare function vaultIn(api: OpenClawPluginApi, workspace: string): string;
export declare const mediaFolder: (api: OpenClawPluginApi) => string;
