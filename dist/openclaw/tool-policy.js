import { matchesGlob } from "node:path";
import { PLUGIN, toolName, toolOperations } from "./manifest.js";
function names(entries, tool) {
    const patterns = entries?.map((entry) => entry.trim().toLowerCase()) ?? [];
    return patterns.some((entry) => entry === PLUGIN.id || entry === "group:plugins" || matchesGlob(tool, entry));
}
/** Where an agent's setting replaces the global one: the last of the layers that has the field. */
const deciding = (layers, field) => layers.findLast((layer) => layer[field]);
function profileGate(layers) {
    const { path, profile } = deciding(layers, "profile") ?? {};
    // The manifest puts the tools in every other profile.
    if (profile !== "minimal")
        return [];
    const extra = deciding(layers, "alsoAllow");
    const remedy = `Add "${PLUGIN.id}" to ${extra?.path ?? path}.alsoAllow.`;
    return [{ setting: `${path}.profile`, passes: (tool) => names(extra?.alsoAllow, tool), remedy }];
}
function denyGate({ path, deny }) {
    return { setting: `${path}.deny`, passes: (tool) => !names(deny, tool), remedy: `Take them out of ${path}.deny.` };
}
function allowGate({ path, allow }) {
    const passes = (tool) => !allow?.length || names(allow, tool);
    return { setting: `${path}.allow`, passes, remedy: `Add "${PLUGIN.id}" to ${path}.allow.` };
}
/** A sandbox's default list holds no plugin's tools; an empty one allows everything. */
function sandboxGates(layers) {
    const [listed, extra, denied] = ["allow", "alsoAllow", "deny"].map((field) => deciding(layers, field));
    const path = (extra ?? listed)?.path ?? "tools.sandbox.tools";
    const passes = (tool) => listed?.allow?.length === 0 || names(listed?.allow, tool) || names(extra?.alsoAllow, tool);
    const remedy = `Add "${PLUGIN.id}" to ${path}.${listed && !extra ? "allow" : "alsoAllow"}.`;
    return [{ setting: `In sandboxed sessions, ${path}`, passes, remedy }, ...(denied ? [denyGate(denied)] : [])];
}
function gatesOf({ agent, model = "", sandboxed, global, own }) {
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
export function toolsHiddenBy(policy) {
    const offered = toolOperations.map(toolName);
    return gatesOf(policy).flatMap(({ setting, passes, remedy }) => {
        const tools = offered.filter((tool) => !passes(tool));
        return tools.length ? { agent: policy.agent, setting, tools, all: tools.length === offered.length, remedy } : [];
    });
}
