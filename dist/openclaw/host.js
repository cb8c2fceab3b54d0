import { resolveAgentConfig, tryResolveDefaultAgentId } from "openclaw/plugin-sdk/agent-scope-runtime";
import { hostFailure } from "../model/providers/host.js";
import { hostCron } from "./cron.js";
import { hostEmbeddings } from "./embeddings.js";
import { hiddenTools } from "./hidden-tools.js";
import { send } from "./outbound.js";
import { configOf } from "./places.js";
function modelName(api) {
    const cfg = configOf(api);
    const agentId = tryResolveDefaultAgentId(cfg);
    // With none chosen, the host would name a default of its own, for which the user has no key.
    if (!cfg.agents?.defaults?.model && !(agentId && resolveAgentConfig(cfg, agentId)?.model))
        return undefined;
    const { provider, model } = api.runtime.modelConfig.resolveDefaultModelForAgent({ cfg, agentId });
    return `${provider}/${model}`;
}
export function hostOf(api) {
    return {
        modelName: async () => modelName(api),
        complete: (request, signal) => api.runtime.llm
            .complete({ ...request, signal })
            .then(({ text, stopReason, usage }) => ({ text, stopReason, usage }), hostFailure),
        ...hostEmbeddings(api),
        ...hostCron(api),
        hiddenTools: async (vault) => hiddenTools(api, vault),
        send: (message) => send(api, message),
    };
}
