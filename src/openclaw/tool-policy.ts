import { matchesGlob } from "node:path";
import type { HiddenTools } from "../doctor/check.ts";
import { PLUGIN, toolName, toolOperations } from "./manifest.ts";

interface Policy {
  profile?: string;
  allow?: string[];
  alsoAllow?: string[];
  deny?: string[];
}

interface ToolsConfig extends Policy {
  byProvider?: Record<string, Policy>;
  sandbox?: { tools?: Policy };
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

/** One setting that a tool must get past. */
interface Gate {
  setting: string;
  passes(tool: string): boolean;
  remedy: string;
}

/** A policy with its place in the configuration. */
type Layer = Policy & { path: string };

function names(entries: string[] | undefined, tool: string): boolean {
  const patterns = entries?.map((entry) => entry.trim().toLowerCase()) ?? [];
  return patterns.some((entry) => entry === PLUGIN.id || entry === "group:plugins" || matchesGlob(tool, entry));
}

/** Where an agent's setting replaces the global one: the last of the layers that has the field. */
const deciding = (layers: Layer[], field: keyof Policy): Layer | undefined => layers.findLast((layer) => layer[field]);

function profileGate(layers: Layer[]): Gate[] {
  const { path, profile } = deciding(layers, "profile") ?? {};
  // The manifest puts the tools in every other profile.
  if (profile !== "minimal") return [];
  const extra = deciding(layers, "alsoAllow");
  const remedy = `Add "${PLUGIN.id}" to ${extra?.path ?? path}.alsoAllow.`;
  return [{ setting: `${path}.profile`, passes: (tool) => names(extra?.alsoAllow, tool), remedy }];
}

function denyGate({ path, deny }: Layer): Gate {
  return { setting: `${path}.deny`, passes: (tool) => !names(deny, tool), remedy: `Take them out of ${path}.deny.` };
}

function allowGate({ path, allow }: Layer): Gate {
  const passes = (tool: string): boolean => !allow?.length || names(allow, tool);
  return { setting: `${path}.allow`, passes, remedy: `Add "${PLUGIN.id}" to ${path}.allow.` };
}

/** A sandbox's default list holds no plugin's tools; an empty one allows everything. */
function sandboxGates(layers: Layer[]): Gate[] {
  const [listed, extra, denied] = (["allow", "alsoAllow", "deny"] as const).map((field) => deciding(layers, field));
  const path = (extra ?? listed)?.path ?? "tools.sandbox.tools";
  const passes = (tool: string): boolean =>
    listed?.allow?.length === 0 || names(listed?.allow, tool) || names(extra?.alsoAllow, tool);
  const remedy = `Add "${PLUGIN.id}" to ${path}.${listed && !extra ? "allow" : "alsoAllow"}.`;
  return [{ setting: `In sandboxed sessions, ${path}`, passes, remedy }, ...(denied ? [denyGate(denied)] : [])];
}

function gatesOf({ agent, model = "", sandboxed, global, own }: AgentPolicy): Gate[] {
  const scopes = [
    { ...global, path: "tools" },
    { ...own, path: `agents.entries.${agent}.tools` },
  ];
  const byProvider = scopes.flatMap(({ path, byProvider: policies = {} }) => {
    const key = [model, model.split("/")[0] ?? ""].find((name) => name in policies);
    return key ? { ...policies[key], path: `${path}.byProvider.${key}` } : [];
  });
  const inSandbox = scopes.map(({ path, sandbox }) => ({ ...sandbox?.tools, path: `${path}.sandbox.tools` }));
  return [
    ...[scopes, byProvider].flatMap(profileGate),
    ...[...scopes, ...byProvider].flatMap((layer) => [allowGate(layer), denyGate(layer)]),
    ...(sandboxed ? sandboxGates(inSandbox) : []),
  ];
}

/** The host does not export its own reckoning. Rules for single senders and groups are left out. */
export function toolsHiddenBy(policy: AgentPolicy): HiddenTools[] {
  const offered = toolOperations.map(toolName);
  return gatesOf(policy).flatMap(({ setting, passes, remedy }) => {
    const tools = offered.filter((tool) => !passes(tool));
    return tools.length ? { agent: policy.agent, setting, tools, all: tools.length === offered.length, remedy } : [];
  });
}
