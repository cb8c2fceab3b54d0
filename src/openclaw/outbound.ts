import { createHash } from "node:crypto";
import { copyFile, mkdir } from "node:fs/promises";
import { basename, join } from "node:path";
import type { OpenClawPluginApi } from "openclaw/plugin-sdk/plugin-entry";
import { messageOf, NarrativeError } from "../errors.ts";
import type { ChatMessage } from "../operations/host.ts";
import { escapeMarkdown } from "../wording.ts";
import { configOf, mediaFolder } from "./places.ts";

/** The host sends files only from its media folder; asked for any other, it runs the command again for a day. */
async function stage(api: OpenClawPluginApi, file: string): Promise<string> {
  const folder = join(mediaFolder(api), "narrative", createHash("sha256").update(file).digest("hex").slice(0, 12));
  await mkdir(folder, { recursive: true });
  const staged = join(folder, basename(file));
  await copyFile(file, staged);
  return staged;
}

/** Plain text and files as the host's payload. It reads text as Markdown, so a book's marks are escaped. */
export async function payloadOf(
  api: OpenClawPluginApi,
  { text, files = [] }: Omit<ChatMessage, "route">,
): Promise<{ text: string; mediaUrls?: string[] }> {
  const mediaUrls = await Promise.all(files.map((file) => stage(api, file)));
  return { text: escapeMarkdown(text), ...(mediaUrls.length ? { mediaUrls } : {}) };
}

export async function send(api: OpenClawPluginApi, message: ChatMessage): Promise<void> {
  const { sendDurableMessageBatch } = await import("openclaw/plugin-sdk/channel-outbound");
  const payloads = [await payloadOf(api, message)];
  // The host's queue can replay a failed send several times, so retrying is left to the caller.
  const outcome = await sendDurableMessageBatch({ cfg: configOf(api), ...message.route, payloads, skipQueue: true });
  if (outcome.status === "sent") return;
  throw new NarrativeError(
    "host_failed",
    `The message to ${message.route.channel} was not delivered (${"error" in outcome ? messageOf(outcome.error) : outcome.status}).`,
    "Check that the channel is connected and that the bot may write in that chat.",
  );
}
