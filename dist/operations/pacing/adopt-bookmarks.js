import { existsSync, readdirSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { Type } from "@sinclair/typebox";
import { asNarrativeError, NarrativeError } from "../../errors.js";
import { openBook } from "../../vault/books.js";
import { importBook } from "../books/import.js";
import { inputOf, readerField } from "../fields.js";
import { defineOperation } from "../operation.js";
import { absolutePath, readablePath } from "../paths.js";
import { readerOf } from "../view.js";
import { scheduleRoute } from "./schedule.js";
const USUAL_FOLDER = join("books", "reading");
const SOME_FILES_REFUSED = 4;
/** The vault usually lies in the workspace, so the bookmarks are also looked for beside it. */
function filesIn({ caller, vault }, given) {
    const places = given ? [join(given, USUAL_FOLDER), given] : [USUAL_FOLDER, join(dirname(vault.root), USUAL_FOLDER)];
    const found = places.find((place) => existsSync(absolutePath(caller.folder, place)));
    const path = found && readablePath(caller, found);
    if (path && statSync(path).isFile())
        return [path];
    const names = path ? readdirSync(path).filter((name) => /^[^.].*\.json$/i.test(name)) : [];
    if (path && names.length)
        return names.sort().map((name) => join(path, name));
    throw new NarrativeError("not_found", `There are no bookmarks in ${given ?? USUAL_FOLDER}.`, "Name their folder.");
}
async function adoptFile(context, reader, file) {
    const { readOldBookmark } = await import("../../pacing/old-bookmarks.js");
    const { adopt } = await import("../../pacing/adopt.js");
    const old = await readOldBookmark(readablePath(context.caller, file));
    // A relative path may start at the workspace, at its books folder, or beside the bookmark.
    const places = ["../..", "..", "."].map((up) => absolutePath(join(dirname(file), up), old.filePath));
    const path = readablePath(context.caller, places.find(existsSync) ?? places[0] ?? old.filePath);
    const { id, format } = await importBook.run({ path, title: old.title, author: old.author }, context);
    const book = openBook(context.vault, id);
    return adopt(context, reader, { old, book, path, format, route: () => scheduleRoute(context, reader) });
}
export const adoptBookmarks = defineOperation({
    name: "adopt-bookmarks",
    description: "Take over bookmarks kept as books/reading/ID.json in the workspace. Their books are imported, with each place, portion size and schedule. The files are left as they are.",
    input: inputOf({
        path: Type.Optional(Type.String({ minLength: 1, description: "Their folder, or the workspace, or one file. Default: books/reading" })),
        reader: readerField,
    }),
    positional: ["path"],
    examples: ["adopt-bookmarks --reader telegram:1001"],
    async run(input, context) {
        if (!context.caller.owner) {
            throw new NarrativeError("forbidden", "Only the owner may adopt bookmarks.", 'Set your own with "bookmark".');
        }
        const result = { reader: readerOf(context, input), adopted: [], failed: [] };
        for (const file of filesIn(context, input.path)) {
            try {
                result.adopted.push({ file, ...(await adoptFile(context, result.reader, file)) });
            }
            catch (error) {
                result.failed.push({ file, error: asNarrativeError(error).toJSON() });
            }
        }
        return result;
    },
    render({ adopted, failed }) {
        const lines = adopted.map(({ title, bookmark, schedule, notes }) => [`${title}: ${bookmark ? `at ${bookmark.label}` : "queued"}${schedule ? `; ${schedule}` : ""}.`, ...notes].join("\n  "));
        const reminder = adopted.some(({ schedule }) => schedule)
            ? ['If an older cron job still sends these books, remove it; "openclaw cron list" shows it.']
            : [];
        return [...lines, ...failed.map(({ file, error }) => `${basename(file)}: ${error.message}`), ...reminder].join("\n");
    },
    exitCode: ({ failed }) => (failed.length ? SOME_FILES_REFUSED : 0),
});
