import type { OpenClawPluginApi } from "openclaw/plugin-sdk/plugin-entry";
import type { Host } from "../operations/host.ts";
export declare function hostOf(api: OpenClawPluginApi): Host;
