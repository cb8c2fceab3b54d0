import type { IncomingMessage, ServerResponse } from "node:http";
import { estimateTokens } from "../../src/model/tokens.ts";
import type { ModelRequest, Turn } from "./model-script.ts";

type Content = string | null | undefined | { text?: string }[];
const FENCE = /<((\w+)-[0-9a-f]{6})(?: id=("(?:[^"\\]|\\.)*"))?>\n([\s\S]*?)\n<\/\1>/g;

const flatten = (content: Content) =>
  Array.isArray(content) ? content.map((part) => part.text ?? "").join("\n") : (content ?? "");

function fencedIn(text: string) {
  const data: ModelRequest["data"] = {};
  const items: ModelRequest["items"] = {};
  for (const [, , name, id, value] of text.matchAll(FENCE)) {
    if (id === undefined) data[name!] = value!;
    else items[name!] = [...(items[name!] ?? []), { id: JSON.parse(id), text: value! }];
  }
  return { data, items };
}

export function readRequest({ url, headers }: IncomingMessage, body: ModelRequest["body"]): ModelRequest {
  const all: ModelRequest["messages"] = body.messages.map(({ role, content }: { role: string; content: Content }) => ({
    role,
    content: flatten(content),
  }));
  const isSystem = ({ role }: { role: string }) => role === "system" || role === "developer";
  const system = flatten(body.system) || flatten(all.filter(isSystem).map(({ content }) => ({ text: content })));
  const messages = all.filter((message) => !isSystem(message));
  const user = messages.find(({ role }) => role === "user")?.content ?? "";
  const text = [system, ...messages.map(({ content }) => content)].join("\n\n");
  return {
    protocol: url!.includes("/messages") ? "anthropic" : "openai",
    purpose: /^Task: (.+)/.exec(system)?.[1] ?? "",
    system,
    user,
    messages,
    text,
    ...fencedIn(`${system}\n${user}`),
    problem: messages.length > 1 ? fencedIn(messages.at(-1)!.content).data.problem : undefined,
    tools: (body.tools ?? []).map((tool: ModelRequest["body"]) => tool.function?.name ?? tool.name),
    inputTokens: estimateTokens(text),
    at: performance.now(),
    headers,
    body,
  };
}

export function sendJson(response: ServerResponse, status: number, value: unknown, headers = {}) {
  response.writeHead(status, { "content-type": "application/json", ...headers }).end(JSON.stringify(value));
}

const usageOf = (request: ModelRequest, { text = "", usage }: Turn) => ({
  inputTokens: request.inputTokens,
  outputTokens: estimateTokens(text),
  ...usage,
});

let lastId = 0;

function answerAsOpenai(request: ModelRequest, turn: Turn, response: ServerResponse) {
  const { inputTokens, outputTokens, costUsd } = usageOf(request, turn);
  const usage = {
    prompt_tokens: inputTokens,
    completion_tokens: outputTokens,
    total_tokens: inputTokens + outputTokens,
    cost: costUsd,
  };
  const calls = turn.toolCalls?.map(({ name, input }, index) => ({
    index,
    id: `call_${++lastId}`,
    type: "function",
    function: { name, arguments: JSON.stringify(input) },
  }));
  const said = turn.ending === "refused" ? { content: null, refusal: turn.text } : { content: turn.text ?? null };
  const message = { role: "assistant", ...said, tool_calls: calls };
  const finish_reason = turn.ending === "cut_off" ? "length" : calls ? "tool_calls" : "stop";
  const head = { id: `chatcmpl-${++lastId}`, created: 0, model: request.body.model };
  if (!request.body.stream) {
    const choices = [{ index: 0, message, finish_reason }];
    return sendJson(response, 200, { ...head, object: "chat.completion", choices, usage });
  }
  const chunks = [
    { choices: [{ index: 0, delta: message, finish_reason: null }] },
    { choices: [{ index: 0, delta: {}, finish_reason }] },
    { choices: [], usage },
  ].map((chunk) => JSON.stringify({ ...head, object: "chat.completion.chunk", ...chunk }));
  response.writeHead(200, { "content-type": "text/event-stream" });
  response.end([...chunks, "[DONE]"].map((chunk) => `data: ${chunk}\n\n`).join(""));
}

function answerAsAnthropic(request: ModelRequest, turn: Turn, response: ServerResponse) {
  const { inputTokens, outputTokens } = usageOf(request, turn);
  sendJson(response, 200, {
    id: `msg_${++lastId}`,
    type: "message",
    role: "assistant",
    model: request.body.model,
    content: turn.text ? [{ type: "text", text: turn.text }] : [],
    stop_reason: turn.ending ? { cut_off: "max_tokens", refused: "refusal" }[turn.ending] : "end_turn",
    usage: { input_tokens: inputTokens, output_tokens: outputTokens },
  });
}

export function answer(request: ModelRequest, turn: Turn, response: ServerResponse) {
  if (turn.fault === "drop") response.destroy();
  if (turn.fault === "web-page") response.writeHead(200, { "content-type": "text/html" }).end("<html>Welcome</html>");
  if (turn.fault) return;
  if (turn.failure) {
    const { status, message, headers } = turn.failure;
    sendJson(response, status, { type: "error", error: { type: "api_error", message } }, headers);
  } else if (request.protocol === "openai") answerAsOpenai(request, turn, response);
  else answerAsAnthropic(request, turn, response);
}
