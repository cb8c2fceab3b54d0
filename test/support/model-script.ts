import type { IncomingHttpHeaders } from "node:http";

/** A request to the model server, the same whichever protocol brought it. */
export interface ModelRequest {
  protocol: "openai" | "anthropic";
  /** The prompt's name, or the question's own purpose. Empty for a request that is not ours, such as the agent's. */
  purpose: string;
  system: string;
  /** The first message from the user. */
  user: string;
  /** Every message but the system's, as text. */
  messages: { role: string; content: string }[];
  /** The system part and all messages: everything that the model was shown. */
  text: string;
  /** Fenced values by placeholder: `data.passage` is exactly what went into `{{passage}}`. */
  data: Record<string, string>;
  /** Fenced lists by placeholder. */
  items: Record<string, { id: string; text: string }[]>;
  /** What was wrong with the reply before, if this is a repair. */
  problem?: string;
  /** The names of the tools on offer. */
  tools: string[];
  /** As the server will report it. */
  inputTokens: number;
  /** When it arrived, by `performance.now()`. */
  at: number;
  headers: IncomingHttpHeaders;
  // biome-ignore lint/suspicious/noExplicitAny: the JSON as it was sent, for a test to pick at
  body: any;
}

export interface Turn {
  text?: string;
  ending?: "cut_off" | "refused";
  toolCalls?: { name: string; input: object }[];
  /** Reported in place of the true counts. */
  usage?: { inputTokens?: number; outputTokens?: number; costUsd?: number };
  failure?: { status: number; message: string; headers: Record<string, string> };
  fault?: "hang" | "drop" | "web-page";
}

export class Play {
  readonly turn: Turn;

  constructor(turn: Turn) {
    this.turn = turn;
  }
}

/** A string is said as it is, an object as JSON; `play` has everything else. */
export type Reply = string | object;
export type Script = (request: ModelRequest, index: number) => Reply | Promise<Reply>;

const textOf = (reply: Reply) => (typeof reply === "string" ? reply : JSON.stringify(reply));
export const turnOf = (reply: Reply): Turn => (reply instanceof Play ? reply.turn : { text: textOf(reply) });

const error = (status: number, message: string, headers: Record<string, string> = {}) =>
  new Play({ failure: { status, message, headers } });

export const play = {
  error,
  rateLimit: (retryAfter: number | string = 0) => error(429, "Too many requests.", { "retry-after": `${retryAfter}` }),
  /** Asks to be tried again at once, so that no test waits. */
  serverError: () => error(500, "The server stumbled.", { "retry-after": "0" }),
  hang: () => new Play({ fault: "hang" }),
  dropConnection: () => new Play({ fault: "drop" }),
  webPage: () => new Play({ fault: "web-page" }),
  /** The text, ended by the output limit. */
  cutOff: (reply: Reply = '{"unfinished": ["a', usage?: Turn["usage"]) =>
    new Play({ text: textOf(reply), ending: "cut_off", usage }),
  refusal: (text = "I can't help with that.") => new Play({ text, ending: "refused" }),
  toolCall: (name: string, input: object = {}) => new Play({ toolCalls: [{ name, input }] }),
  withUsage: (reply: Reply, usage: Turn["usage"]) => new Play({ ...turnOf(reply), usage }),
};

/** One reply a request; the last is repeated. */
export function inOrder(...replies: Reply[]): Script {
  let next = 0;
  return () => replies[Math.min(next++, replies.length - 1)]!;
}

/** A reply or a script for each purpose; a script's index counts that purpose's requests. */
export function byPurpose(scripts: Record<string, Script | string | Play | Record<string, unknown>>): Script {
  const counts = new Map<string, number>();
  return (request) => {
    const script = scripts[request.purpose];
    if (script === undefined) throw new Error(`Nothing is scripted for "${request.purpose}".`);
    const index = counts.get(request.purpose) ?? 0;
    counts.set(request.purpose, index + 1);
    return typeof script === "function" ? script(request, index) : script;
  };
}
