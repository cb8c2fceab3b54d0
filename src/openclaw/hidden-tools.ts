import { listAgentIds, resolveAgentConfig } from "openclaw/plugin-sdk/agent-scope-runtime";
import type { OpenClawPluginApi } from "openclaw/plugin-sdk/plugin-entry";
import type { HiddenTools } from "../doctor/check.ts";
import { configOf, vaultIn, workspaceOf } from "./places.ts";
import { toolsHiddenBy } from "./tool-policy.ts";

/** For the agents whose vault this is. */
export function hiddenTools(api: OpenClawPluginApi, vault: string): HiddenTools[] {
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
