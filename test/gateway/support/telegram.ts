import type { IncomingMessage } from "node:http";
import { buffer } from "node:stream/consumers";
import { inboxOf } from "./inbox.ts";
import { listen, until } from "./loopback.ts";

export const OWNER = 1001;
export const GUEST = 1002;
export const BOT_TOKEN = "123456:TEST";
const BOT = { id: 123456, is_bot: true, first_name: "Bot", username: "test_bot" };

export interface Sent {
  method: string;
  chat: number;
  /** As the reader sees it: without the markup, and with entities decoded. */
  text: string;
  html: string;
  buttons: { text: string; callback_data: string }[];
  raw: Buffer;
  id: number;
}

/** Multipart bodies come with files, and only their text fields matter here. */
function fieldsOf(request: IncomingMessage, raw: Buffer) {
  if (!request.headers["content-type"]?.startsWith("multipart/")) return raw.length ? JSON.parse(raw.toString()) : {};
  const parts = raw.toString().matchAll(/name="([^"]+)"\r\n\r\n([\s\S]*?)\r\n--/g);
  return Object.fromEntries(parts.map(([, name, value]) => [name, value]));
}

const shown = (html: string) =>
  html
    .replace(/<[^>]+>/g, "")
    .replaceAll("&lt;", "<")
    .replaceAll("&gt;", ">")
    .replaceAll("&quot;", '"')
    .replaceAll("&amp;", "&");

/** The far side of Telegram's Bot API, on loopback. */
export async function startTelegram() {
  const sent: Sent[] = [];
  const files = new Map<string, Uint8Array>();
  let updates: { update_id: number }[] = [];
  let nextId = 1;
  const state = {
    polls: 0,
    /** Return an error to refuse a send with. */
    refuse: undefined as ((chat: number) => { error_code: number; description: string } | undefined) | undefined,
  };

  const person = (id: number) => ({ id, is_bot: false, first_name: `Reader ${id}` });
  const envelope = (chat: number, id = nextId++) => ({
    message_id: id,
    date: Math.floor(Date.now() / 1000),
    chat: { id: chat, type: "private" },
  });
  const push = (update: object) => updates.push({ update_id: nextId++, ...update });

  async function answer(method: string, fields, raw: Buffer) {
    if (method === "getMe") return BOT;
    if (method === "getWebhookInfo") return { url: "", pending_update_count: 0 };
    if (method === "getFile") return { file_id: fields.file_id, file_path: `documents/${fields.file_id}` };
    if (method === "getUpdates") {
      state.polls++;
      updates = updates.filter(({ update_id }) => update_id >= (fields.offset ?? 0));
      await until("an update", () => updates.length, 1000).catch(() => {});
      return updates;
    }
    if (!/^send(Message|Photo|Document)$/.test(method)) return true;
    const chat = Number(fields.chat_id);
    const html = fields.text ?? fields.caption ?? "";
    const markup = typeof fields.reply_markup === "string" ? JSON.parse(fields.reply_markup) : fields.reply_markup;
    const text = fields.parse_mode === "HTML" ? shown(html) : html;
    const id = nextId++;
    sent.push({ method, chat, text, html, buttons: markup?.inline_keyboard?.flat() ?? [], raw, id });
    return { ...envelope(chat, id), from: BOT, text };
  }

  const { url, close } = await listen(async (request, response) => {
    const path = decodeURIComponent(new URL(request.url!, "http://127.0.0.1").pathname);
    const method = path.split("/").at(-1)!;
    if (path.startsWith("/file/")) return void response.end(files.get(method));
    const raw = await buffer(request).catch(() => Buffer.alloc(0));
    const fields = fieldsOf(request, raw);
    const refusal = method.startsWith("send") ? state.refuse?.(Number(fields.chat_id)) : undefined;
    const body = refusal ? { ok: false, ...refusal } : { ok: true, result: await answer(method, fields, raw) };
    response.writeHead(refusal?.error_code ?? 200, { "content-type": "application/json" }).end(JSON.stringify(body));
  });

  /** One person's chat with the bot. It sees what arrives from now on. */
  function chat(user = OWNER) {
    const { received, next } = inboxOf(sent, (message) => message.chat === user);
    const commandIn = (text: string) =>
      text.startsWith("/") ? [{ type: "bot_command", offset: 0, length: /^\/\w+/.exec(text)![0].length }] : [];

    return {
      received,
      next,
      say(text: string, reply?: RegExp) {
        push({ message: { ...envelope(user), from: person(user), text, entities: commandIn(text) } });
        return next(reply);
      },
      attach(name: string, content: Uint8Array, caption: string, reply?: RegExp) {
        files.set(name, content);
        const document = { file_id: name, file_unique_id: name, file_name: name, file_size: content.length };
        push({
          message: { ...envelope(user), from: person(user), document, caption, caption_entities: commandIn(caption) },
        });
        return next(reply);
      },
      press(message: Sent, label: RegExp) {
        const { callback_data: data } = message.buttons.find((button) => label.test(button.text))!;
        const under = { ...envelope(user, message.id), from: BOT, text: message.text };
        push({ callback_query: { id: `${nextId++}`, from: person(user), chat_instance: "1", data, message: under } });
      },
    };
  }

  return { url, close, state, chat };
}
