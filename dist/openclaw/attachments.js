import { uploadId } from "../guard/paths.js";
import { readerId } from "./callers.js";
import { shared } from "./shared.js";
const FRESH_MS = 60_000;
const UPLOADS_KEPT = 20;
/** A command that captions a file is not told its path, but this hook fires just before it. */
export function rememberAttachments(api) {
    api.on("message_received", (event, context) => {
        const reader = readerId(context.channelId, event.senderId ?? event.from);
        const { uploads } = shared();
        const ids = (event.media ?? []).flatMap((file) => uploadId(file.path ?? "") ?? []);
        if (ids.length)
            uploads.set(reader, [...(uploads.get(reader) ?? []), ...ids].slice(-UPLOADS_KEPT));
        const path = event.media?.find((file) => file.path)?.path;
        if (path && event.content.includes("/"))
            shared().attachments.set(reader, { path, at: Date.now() });
        else
            shared().attachments.delete(reader);
    });
}
export const hasAttachment = (reader) => shared().attachments.has(reader);
export function takeAttachment(reader) {
    const { attachments } = shared();
    const attachment = attachments.get(reader);
    attachments.delete(reader);
    return attachment && Date.now() - attachment.at < FRESH_MS ? attachment.path : undefined;
}
