import type { IncomingMessage } from "node:http";
import { text as bodyOf } from "node:stream/consumers";
import { WebSocketServer } from "ws";
import { inboxOf } from "./inbox.ts";
import { listen, until } from "./loopback.ts";

export const SLACK_OWNER = "U0OWNER01";
export const SLACK_GUEST = "U0GUEST02";
export const SLACK_TOKENS = { botToken: "xoxb-test", appToken: "xapp-1-A0TESTAPP-1-test" };
const INSTALLATION = { team_id: "T0TESTTEAM", api_app_id: "A0TESTAPP" };
const BOT = { user_id: "U0BOT0000", bot_id: "B0BOT0000", user: "bot" };
const PING_MS = 5000;

export interface SlackSent {
  /** The direct chat, such as `D0OWNER01`. */
  channel: string;
  /** As the reader sees it. */
  text: string;
  mrkdwn: string;
  blocks: { type: string; text?: { type: string; text: string } }[];
  /** Seen only by whoever gave the command, and not kept. */
  ephemeral: boolean;
}

const directChat = (id: string) => id.replace(/^U/, "D");
const shown = (mrkdwn: string) => mrkdwn.replaceAll("&lt;", "<").replaceAll("&gt;", ">").replaceAll("&amp;", "&");

async function fieldsOf(request: IncomingMessage) {
  const body = await bodyOf(request).catch(() => "");
  const isJson = request.headers["content-type"]?.includes("json");
  return isJson && body ? JSON.parse(body) : Object.fromEntries(new URLSearchParams(body));
}

/** The far side of Slack's Web API and Socket Mode, on loopback. */
export async function startSlack() {
  const sent: SlackSent[] = [];
  let nextId = 1;
  const state = {
    connections: 0,
    /** Return one of Slack's error codes, such as `channel_not_found`, to refuse a send to that user with. */
    refuse: undefined as ((user: string) => string | undefined) | undefined,
  };
  const timestamp = () => `${Math.floor(Date.now() / 1000)}.${String(nextId++).padStart(6, "0")}`;

  function post(to: string, { text: mrkdwn = "", blocks: given = [] }, ephemeral = false) {
    const channel = directChat(to);
    const error = ephemeral ? undefined : state.refuse?.(channel.replace(/^D/, "U"));
    if (error) return { ok: false, error };
    const blocks = typeof given === "string" ? JSON.parse(given) : given;
    // Where there are blocks, Slack shows those, and the text only in a notification.
    const text = blocks.length ? blocks.map((block) => block.text?.text ?? "").join("") : shown(mrkdwn);
    sent.push({ channel, text, mrkdwn, blocks, ephemeral });
    return { channel, ts: timestamp() };
  }

  function answer(method: string, fields) {
    if (method === "auth.test") return { ...BOT, ...INSTALLATION, team: "Test" };
    if (method === "apps.connections.open") return { url: url.replace("http", "ws") };
    if (method === "users.info") return { user: { id: fields.user, name: fields.user, profile: {} } };
    if (method === "conversations.open") return { channel: { id: directChat(fields.users) } };
    if (method === "conversations.info") return { channel: { id: fields.channel, is_im: true } };
    if (method === "chat.postMessage") return post(fields.channel, fields);
    if (method === "chat.postEphemeral") return post(fields.channel, fields, true);
    return { members: [], channels: [], messages: [] };
  }

  const http = await listen(async (request, response) => {
    const [, kind, name] = new URL(request.url!, url).pathname.split("/");
    const fields = await fieldsOf(request);
    const result =
      kind === "respond" ? post(name, fields, fields.response_type !== "in_channel") : answer(name, fields);
    response.writeHead(200, { "content-type": "application/json" }).end(JSON.stringify({ ok: true, ...result }));
  });
  const { url } = http;

  const sockets = new WebSocketServer({ server: http.server }).on("connection", (socket) => {
    state.connections++;
    // A killed gateway resets its connection.
    socket.on("error", () => socket.terminate());
    socket.send(JSON.stringify({ type: "hello", connection_info: { app_id: INSTALLATION.api_app_id } }));
  });
  const pings = setInterval(() => {
    for (const socket of sockets.clients) socket.ping();
  }, PING_MS);

  async function push(type: string, payload: object) {
    const socket = await until("the gateway's Slack socket", () => [...sockets.clients].at(-1));
    socket.send(
      JSON.stringify({ type, envelope_id: `envelope-${nextId++}`, payload: { ...INSTALLATION, ...payload } }),
    );
  }

  /** One person's direct chat with the bot. It sees what arrives from now on. */
  function chat(user = SLACK_OWNER) {
    const channel = directChat(user);
    const { received, next } = inboxOf(sent, (message) => message.channel === channel);

    function slashCommand(line: string) {
      const [command, ...words] = line.split(" ");
      const from = { user_id: user, user_name: user, channel_id: channel, channel_name: "directmessage" };
      const replies = { response_url: `${url}/respond/${channel}`, trigger_id: timestamp() };
      return push("slash_commands", { command, text: words.join(" "), ...from, ...replies });
    }

    function directMessage(text: string) {
      const ts = timestamp();
      const event = { type: "message", channel, channel_type: "im", user, text, ts, event_ts: ts };
      return push("events_api", { type: "event_callback", event_id: `Ev${nextId++}`, event });
    }

    return {
      received,
      next,
      /** As in Slack, a line that starts with a slash is a slash command, and its reply is ephemeral. */
      async say(text: string, reply?: RegExp) {
        await (text.startsWith("/") ? slashCommand(text) : directMessage(text));
        return next(reply);
      },
    };
  }

  async function close() {
    clearInterval(pings);
    for (const socket of sockets.clients) socket.terminate();
    await http.close();
  }

  return { apiUrl: `${url}/api/`, close, state, chat };
}
