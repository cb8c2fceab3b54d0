import { join } from "node:path";
import { listAgentIds, tryResolveDefaultAgentId } from "openclaw/plugin-sdk/agent-scope-runtime";
import type { OpenClawConfig, OpenClawPluginApi } from "openclaw/plugin-sdk/plugin-entry";
import { NarrativeError } from "../errors.ts";
import { absolutePath } from "../operations/paths.ts";
import type { Settings } from "../operations/settings.ts";

export const configOf = (api: OpenClawPluginApi): OpenClawConfig => api.runtime.config.current() as OpenClawConfig;

/** The host has checked these against the manifest's schema. */
export const settingsOf = (api: OpenClawPluginApi): Settings => (api.pluginConfig ?? {}) as Settings;

export function workspaceOf(api: OpenClawPluginApi, agentId?: string): string {
  const config = configOf(api);
  const agent = agentId ?? tryResolveDefaultAgentId(config);
  if (agent) return api.runtime.agent.resolveAgentWorkspaceDir(config, agent);
  throw new NarrativeError(
    "ambiguous",
    "OpenClaw has several agents and no default one.",
    "Name the vault with --vault.",
  );
}

export function allWorkspaces(api: OpenClawPluginApi): string[] {
  return [...new Set(listAgentIds(configOf(api)).map((agentId) => workspaceOf(api, agentId)))];
}

export function vaultIn(api: OpenClawPluginApi, workspace: string): string {
  return absolutePath(workspace, settingsOf(api).vault ?? "narrative");
}

export const mediaFolder = (api: OpenClawPluginApi): string => join(api.runtime.state.resolveStateDir(), "media");
