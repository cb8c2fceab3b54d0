import { copyFile, mkdir, readdir, rm } from "node:fs/promises";
import { basename, join } from "node:path";
import { sha256 } from "../common/hash.js";
import { messageOf, NarrativeError } from "../errors.js";
import { clip } from "../wording.js";
import { buttonRow } from "./button-values.js";
import { literalText } from "./literal-text.js";
import { configOf, mediaFolder } from "./places.js";
/** How Telegram and Slack say that this chat will take nothing, as against being unreachable for now. */
const REFUSAL = /\b403\b|forbidden|chat not found|not enough rights|channel_not_found|user_not_found|not_in_channel|is_archived|restricted_action|cannot_dm|user_disabled/i;
const DAY_MS = 86_400_000;
const DAYS_STAGED = 2;
/** The host sends files only from its media folder; asked for any other, it runs the command again for a day. */
async function stage(api, file) {
    const root = join(mediaFolder(api), "narrative");
    const today = Math.floor(Date.now() / DAY_MS);
    const folder = join(root, String(today), sha256(file, 12));
    await mkdir(folder, { recursive: true });
    for (const day of await readdir(root)) {
        if (Number(day) < today - DAYS_STAGED)
            await rm(join(root, day), { recursive: true, force: true });
    }
    const staged = join(folder, basename(file));
    await copyFile(file, staged);
    return staged;
}
/** Plain text, files and buttons as the host's payload for a channel. */
export async function payloadOf(api, channel, { text, files = [], buttons }) {
    const mediaUrls = await Promise.all(files.map((file) => stage(api, file)));
    return {
        ...literalText(channel, text),
        ...(mediaUrls.length > 0 && { mediaUrls }),
        ...(buttons && channel === "telegram" && { presentation: { blocks: [buttonRow(buttons)] } }),
    };
}
export async function send(api, message) {
    const { sendDurableMessageBatch } = await import("openclaw/plugin-sdk/channel-outbound");
    const payloads = [await payloadOf(api, message.route.channel, message)];
    // The host's queue can replay a failed send several times, so retrying is left to the caller.
    const outcome = await sendDurableMessageBatch({ cfg: configOf(api), ...message.route, payloads, skipQueue: true });
    if (outcome.status === "sent")
        return;
    const cause = "error" in outcome ? messageOf(outcome.error) : outcome.status;
    throw new NarrativeError(REFUSAL.test(cause) ? "forbidden" : "host_failed", `The message to ${message.route.channel} was not delivered (${clip(cause, 200)}).`, "Check that the channel is connected and that the bot may write in that chat.");
}
