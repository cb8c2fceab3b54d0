import { join } from "node:path";
import { listAgentIds, tryResolveDefaultAgentId } from "openclaw/plugin-sdk/agent-scope-runtime";
import { NarrativeError } from "../errors.js";
import { absolutePath } from "../operations/paths.js";
export const configOf = (api) => api.runtime.config.current();
/** The host has checked these against the manifest's schema. */
export const settingsOf = (api) => (api.pluginConfig ?? {});
export function workspaceOf(api, agentId) {
    const config = configOf(api);
    const agent = agentId ?? tryResolveDefaultAgentId(config);
    if (agent)
        return api.runtime.agent.resolveAgentWorkspaceDir(config, agent);
    throw new NarrativeError("ambiguous", "OpenClaw has several agents and no default one.", "Name the vault with --vault.");
}
export function allWorkspaces(api) {
    return [...new Set(listAgentIds(configOf(api)).map((agentId) => workspaceOf(api, agentId)))];
}
export function vaultIn(api, workspace) {
    return absolutePath(workspace, settingsOf(api).vault ?? "narrative");
}
export const mediaFolder = (api) => join(api.runtime.state.resolveStateDir(), "media");
