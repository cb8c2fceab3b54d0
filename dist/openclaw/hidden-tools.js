import { listAgentIds, resolveAgentConfig } from "openclaw/plugin-sdk/agent-scope-runtime";
import { configOf, vaultIn, workspaceOf } from "./places.js";
import { toolsHiddenBy } from "./tool-policy.js";
/** For the agents whose vault this is. */
export function hiddenTools(api, vault) {
    const cfg = configOf(api);
    const agents = listAgentIds(cfg).filter((agentId) => vaultIn(api, workspaceOf(api, agentId)) === vault);
    return agents.flatMap((agentId) => {
        const own = resolveAgentConfig(cfg, agentId);
        const { provider, model } = api.runtime.modelConfig.resolveDefaultModelForAgent({ cfg, agentId });
        const sandboxed = (own?.sandbox?.mode ?? cfg.agents?.defaults?.sandbox?.mode ?? "off") !== "off";
        return toolsHiddenBy({
            agent: agentId,
            model: `${provider}/${model}`,
            sandboxed,
            global: cfg.tools,
            own: own?.tools,
        });
    });
}
