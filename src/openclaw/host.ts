import { resolveAgentConfig, tryResolveDefaultAgentId } from "openclaw/plugin-sdk/agent-scope-runtime";
import type { OpenClawPluginApi } from "openclaw/plugin-sdk/plugin-entry";
import { hostFailure } from "../model/providers/host.ts";
import type { Host } from "../operations/host.ts";
import { hostCron } from "./cron.ts";
import { hostEmbeddings } from "./embeddings.ts";
import { hiddenTools } from "./hidden-tools.ts";
import { send } from "./outbound.ts";
import { configOf } from "./places.ts";

function modelName(api: OpenClawPluginApi): string | undefined {
  const cfg = configOf(api);
  const agentId = tryResolveDefaultAgentId(cfg);
  // With none chosen, the host would name a default of its own, for which the user has no key.
  if (!cfg.agents?.defaults?.model && !(agentId && resolveAgentConfig(cfg, agentId)?.model)) return undefined;
  const { provider, model } = api.runtime.modelConfig.resolveDefaultModelForAgent({ cfg, agentId });
  return `${provider}/${model}`;
}

export function hostOf(api: OpenClawPluginApi): Host {
  return {
    modelName: async () => modelName(api),
    complete: (request, signal) =>
      api.runtime.llm
        .complete({ ...request, signal })
        .then(({ text, stopReason, usage }) => ({ text, stopReason, usage }), hostFailure),
    ...hostEmbeddings(api),
    ...hostCron(api),
    hiddenTools: async (vault) => hiddenTools(api, vault),
    send: (message) => send(api, message),
  };
}
