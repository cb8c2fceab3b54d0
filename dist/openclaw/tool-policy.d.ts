import type { HiddenTools } from "../doctor/check.ts";
interface Policy {
    profile?: string;
    allow?: string[];
    alsoAllow?: string[];
    deny?: string[];
}
interface ToolsConfig extends Policy {
    byProvider?: Record<string, Policy>;
    sandbox?: {
        tools?: Policy;
    };
}
/** The parts of OpenClaw's configuration that decide what one agent is offered. */
export interface AgentPolicy {
    agent: string;
    /** As `provider/model`. */
    model?: string;
    sandboxed: boolean;
    global?: ToolsConfig;
    own?: ToolsConfig;
}
/** The host does not export its own reckoning. Rules for single senders and groups are left out. */
export declare function toolsHiddenBy(policy: AgentPolicy): HiddenTools[];
export {};
