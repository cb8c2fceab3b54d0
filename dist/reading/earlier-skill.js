import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { NarrativeError, systemCodeOf } from "../errors.js";
import { padded } from "./session.js";
const STATUSES = ["preread", "chunked", "read", "complete"];
const MOST_CHUNKS = 999;
/** A session that is missing, damaged or out of bounds must not hide the others. */
function ifReadable(read) {
    try {
        return read();
    }
    catch (error) {
        if (systemCodeOf(error) || error instanceof SyntaxError || error instanceof NarrativeError)
            return undefined;
        throw error;
    }
}
const textOr = (value, otherwise) => typeof value === "string" && value ? value : otherwise;
const countOf = (value) => Math.min(MOST_CHUNKS, Math.max(0, Math.trunc(Number(value)) || 0));
function sessionIn(folder, id, resolve) {
    const read = (name) => ifReadable(() => readFileSync(resolve(join(folder, name)), "utf8")
        .replace(/^\uFEFF/, "")
        .replaceAll("\r\n", "\n"));
    const record = ifReadable(() => JSON.parse(read("session.json") ?? ""));
    if (!record)
        return undefined;
    return {
        id,
        folder,
        title: textOr(record.source_filename, id),
        lens: textOr(record.lens, null),
        status: STATUSES.find((status) => status === record.status) ?? "preread",
        chunksRead: countOf(record.current_chunk),
        chunks: countOf(record.total_chunks),
        createdAt: textOr(record.created_at, ""),
        read,
    };
}
/** `resolve` refuses a path that the caller may not read. */
export function skillSessions(workspaces, resolve) {
    return [...new Set(workspaces)].flatMap((workspace) => {
        const root = join(workspace, "memory", "sequential_read");
        return (ifReadable(() => readdirSync(root)) ?? []).flatMap((id) => sessionIn(join(root, id), id, resolve) ?? []);
    });
}
/** The text that a session was made from, as far as its chunks are there. */
export function skillText({ chunks, read }) {
    return Array.from({ length: chunks }, (_, index) => read(`chunks/${padded(index + 1)}.md`) ?? "").join("\n");
}
