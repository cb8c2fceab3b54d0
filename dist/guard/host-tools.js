import { existsSync } from "node:fs";
import { asReader } from "../pacing/chats.js";
import { Vault } from "../vault/vault.js";
import { clip } from "../wording.js";
import { commandsOf, stringsIn, TOOL_PREFIX, touchesOf } from "./calls.js";
import { matchesAmong } from "./globs.js";
import { bookToldBy, drawsOnAllBooks, holdsRecords, isAboutReaders, isRecordFile } from "./layout.js";
import { firstPartWay, Sources } from "./part-way.js";
import { absolutePath, realPath, wayDown } from "./paths.js";
import { readCommand } from "./shell.js";
/** No system opens a longer one. */
const LONGEST_PATH = 4096;
const isGuest = (caller) => !caller.owner && !caller.unattended;
function peeking(path, { id, title, by }) {
    const who = by === "reader" ? "the reader" : "a reading session";
    const reason = `${clip(path, 120)} would show more of ${clip(title, 80)} than ${who} has read.`;
    const remedy = by === "reader"
        ? `Use narrative_text, narrative_search or narrative_notes with book "${id}": they stop at the bookmark.`
        : `Get the next chunk from narrative_reflect with book "${id}", or see the session with narrative_readings.`;
    return { rule: "peeking", reason, remedy };
}
const altering = (path) => ({
    rule: "vault",
    reason: `This would alter ${clip(path, 120)}, where the vault keeps its texts, records or index.`,
    remedy: "Use narrative_import to revise a book, narrative_bookmark, narrative_correct or narrative_remove. Markdown notes can be edited.",
});
const prying = (path) => ({
    rule: "owner",
    reason: `${clip(path, 120)} tells of other readers, and only the owner may see that.`,
    remedy: "Use narrative_progress for this reader's own books and schedules.",
});
/** Keeps the host's own tools off one vault. It loads no book's text, and reads no file for a call that is not about books. */
export class HostToolGuard {
    #vault;
    #sources;
    #tools;
    /** `tools` are the names of the narrative tools. */
    constructor(vault, tools) {
        this.#vault = new Vault(vault);
        this.#sources = new Sources(this.#vault);
        this.#tools = tools;
    }
    objectionsTo(call, caller) {
        const commands = commandsOf(call).map((command) => readCommand(command, stringsIn(call.params.workdir)));
        const run = commands.flatMap(({ ownRuns }) => ownRuns).flatMap((args) => this.#toOwnRun(args, caller));
        const touches = [...touchesOf(call), ...commands.flatMap((command) => command.touches)];
        if (run.length || !touches.length || !existsSync(this.#vault.root))
            return run;
        this.#sources.refresh();
        const root = realPath(this.#vault.root);
        const known = new Map();
        for (const touch of touches.filter(({ path }) => path.length <= LONGEST_PATH)) {
            const absolute = [...(touch.from ?? []), touch.path].reduce(absolutePath, caller.folder);
            const real = known.get(absolute) ?? realPath(absolute);
            known.set(absolute, real);
            for (const path of [real, ...(touch.glob ? matchesAmong(absolute, [root, ...this.#sources.paths()]) : [])]) {
                const objection = this.#toTouch(touch, path, root, caller);
                if (objection)
                    return [objection];
            }
        }
        return [];
    }
    /** At a terminal the plugin obeys whoever types, so the agent may not type there what it has a tool for. */
    #toOwnRun(args, caller) {
        if (args.includes("--help"))
            return [];
        const name = args.find((arg, at) => !arg.startsWith("-") && args[at - 1] !== "--vault");
        const tool = this.#tools.find((candidate) => candidate === `${TOOL_PREFIX}${name}`);
        const reason = "The narrative command acts as the owner at the terminal, with no approvals and no limits.";
        if (tool)
            return [{ rule: "command", reason, remedy: `Use the tool ${tool}.` }];
        return name && isGuest(caller) ? [{ rule: "owner", reason, remedy: "Ask the owner to run it." }] : [];
    }
    #toTouch({ path: given, access }, path, root, caller) {
        const way = path.startsWith(root) ? wayDown(root, path) : undefined;
        if (access === "change")
            return way !== undefined && isRecordFile(way) ? altering(given) : undefined;
        if (access === "remove") {
            const holds = way === undefined ? wayDown(path, root) !== undefined : isRecordFile(way) || holdsRecords(way);
            return holds && existsSync(path) ? altering(given) : undefined;
        }
        if (way !== undefined && isGuest(caller) && (isAboutReaders(way) || (access === "search" && holdsRecords(way)))) {
            return prying(given);
        }
        const ids = this.#booksShown(access, path, way);
        const book = ids.length ? firstPartWay(this.#vault, ids, this.#readersOf(caller)) : undefined;
        return book && peeking(given, book);
    }
    #booksShown(access, path, way) {
        const imported = access === "list" ? [] : this.#sources.booksFrom(path);
        if (way === undefined)
            return imported;
        const book = bookToldBy(way);
        // The names of a book's pages can tell its story, but those of its folders cannot.
        if (book)
            return access !== "list" || !holdsRecords(way) ? [book] : [];
        const all = access === "search" ? drawsOnAllBooks(way) || holdsRecords(way) : access === "read" && drawsOnAllBooks(way);
        return all ? this.#vault.list("books") : imported;
    }
    /** Whose bookmarks count. Where the host does not say who is asking, everyone's. */
    #readersOf(caller) {
        if (caller.unattended || caller.reader === "local")
            return undefined;
        return [asReader(this.#vault, caller).reader, ...(caller.owner ? ["local"] : [])];
    }
}
