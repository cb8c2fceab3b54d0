import { readFile, stat } from "node:fs/promises";
import { decode } from "../book/formats/decode.js";
import { aboutFile } from "../book/formats/refusals.js";
import { NarrativeError } from "../errors.js";
const MEGABYTE = 1024 * 1024;
/** A user's file in whatever encoding it was saved. `what` is what was wanted, such as "a CSV file". */
export function readTextFile(path, what, mostMegabytes = 64) {
    const remedy = `Give the path of ${what}.`;
    return aboutFile(path, async () => {
        const about = await stat(path);
        if (!about.isFile())
            throw new NarrativeError("unreadable", "It is not a file.", remedy);
        if (about.size > mostMegabytes * MEGABYTE) {
            const reason = `It is larger than ${mostMegabytes} MB, which is the limit.`;
            throw new NarrativeError("too_large", reason, "Give a smaller file.");
        }
        const bytes = await readFile(path);
        try {
            return await decode(bytes);
        }
        catch (cause) {
            if (!(cause instanceof NarrativeError))
                throw cause;
            throw new NarrativeError("unsupported", "It is not a text file.", remedy, { cause });
        }
    });
}
