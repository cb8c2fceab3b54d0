import { lstatSync, readFileSync, writeFileSync } from "node:fs";
import { decode } from "../book/formats/decode.js";
import { messageOf, NarrativeError, systemCodeOf } from "../errors.js";
import { parseNote } from "../vault/front-matter.js";
import { clip } from "../wording.js";
const MOST_BYTES = 2_000_000;
export const isBroken = (note) => "problem" in note;
export function brokenBy(path, error) {
    const reason = error instanceof NarrativeError ? error.reason : messageOf(error);
    return { path, problem: clip(reason.split("\n")[0] ?? "", 160).replace(/[.:]$/, "") };
}
function bytesOf(path) {
    const stats = lstatSync(path);
    if (!stats.isFile())
        throw new Error("it is not a plain file");
    if (stats.size > MOST_BYTES)
        throw new Error("it is larger than 2 MB");
    return readFileSync(path);
}
/** A note as any editor saves it. What cannot be read is a value, so that one bad file stops nothing. */
export async function readNoteFile(vault, path) {
    try {
        const bytes = bytesOf(vault.path(path));
        const decoded = await decode(bytes);
        const text = decoded.text.replace(/\r\n?/g, "\n");
        const { data, body } = parseNote(text);
        const bodyLine = text.slice(0, text.length - body.length).split("\n").length;
        const lineEnd = decoded.text.includes("\r\n") ? "\r\n" : "\n";
        return { path, text, data, body, bodyLine, lineEnd, ...(decoded.guessed && { unsureBytes: bytes }) };
    }
    catch (error) {
        const code = systemCodeOf(error);
        return code?.startsWith("E") && !code.includes("_")
            ? { path, problem: `it cannot be read (${code})` }
            : brokenBy(path, error);
    }
}
/** Saves as UTF-8 with the note's own line ends. A wrong guess at a code page would garble it, so those bytes are kept. */
export function rewriteNote(vault, note, text) {
    if (text === note.text)
        return;
    if (note.unsureBytes)
        writeFileSync(vault.path(`${note.path}.bak`), note.unsureBytes);
    vault.write(note.path, text.replaceAll("\n", note.lineEnd));
}
