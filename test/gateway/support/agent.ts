import { play, type Script } from "../../support/model-server.ts";

export const DONE = "The tools have answered.";

/**
 * Plays the agent for one turn: it calls these tools in order, the way the host offers them, and then says `DONE`.
 * `results` fills with what the model was shown of each. Requests from the plugin itself go to `other`.
 */
export function agentCalling(calls: [tool: string, args: object][], other?: Script) {
  const results: string[] = [];
  let made = 0;
  const script: Script = (request, index) => {
    if (request.purpose && other) return other(request, index);
    if (results.length < made) results.push(request.messages.findLast(({ role }) => role === "tool")!.content);
    const [tool, args] = calls[made] ?? [];
    if (!tool) return DONE;
    made++;
    return request.tools.includes(tool) ? play.toolCall(tool, args) : play.toolCall("tool_call", { id: tool, args });
  };
  return { script, results };
}
