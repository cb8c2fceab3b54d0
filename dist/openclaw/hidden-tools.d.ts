import type { OpenClawPluginApi } from "openclaw/plugin-sdk/plugin-entry";
import type { HiddenTools } from "../doctor/check.ts";
/** For the agents whose vault this is. */
export declare function hiddenTools(api: OpenClawPluginApi, vault: string): HiddenTools[];
