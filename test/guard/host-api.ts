import { registerGuard } from "../../src/openclaw/guard.ts";

/** The guard's two hooks, registered with as much of the host's API as they use. */
export function hooksFor(workspace: string, state: string, pluginConfig: object = {}) {
  const hooks = {};
  const warnings: string[] = [];
  const api = {
    pluginConfig,
    logger: { warn: (line) => warnings.push(line) },
    on: (name, handler) => Object.assign(hooks, { [name]: handler }),
    runtime: {
      config: { current: () => ({}) },
      agent: { resolveAgentWorkspaceDir: () => workspace },
      state: { resolveStateDir: () => state },
    },
  };
  registerGuard(api as never);
  const before = (toolName: string, params: object, context: object = {}, event: object = {}) =>
    hooks.before_tool_call({ toolName, params, toolCallId: "call-1", ...event }, { agentId: "main", ...context });
  return { api, warnings, before, after: (event: object) => hooks.after_tool_call(event, { agentId: "main" }) };
}

export const from = (senderId: string, senderIsOwner: boolean, channelId = senderId) => ({
  channelId,
  requester: { channel: "telegram", senderId, senderIsOwner },
});
