import { NarrativeError } from "../errors.js";
import { clip } from "../wording.js";
import { workspaceOf } from "./places.js";
import { runOperation } from "./shared.js";
const CORPUS = "narrative";
const MOST_HITS = 50;
const SNIPPET_CHARACTERS = 700;
/** The host does not say who is asking, so this sees only what every reader may. */
export async function runNotes(api, workspace, input) {
    const caller = { door: "tool", reader: "local", owner: false, folder: workspace, readable: [] };
    const request = { workspace, operation: "notes", input: { ...input, anyReader: true }, caller, withResult: true };
    return (await runOperation(api, request)).result;
}
/** The host offers every path to every corpus, so one that is not ours is no error. */
function notOurs(error) {
    if (error instanceof NarrativeError && error.code === "not_found")
        return {};
    throw error;
}
const wholeNumber = (value) => value ? Math.max(1, Math.floor(value)) : undefined;
/** Lets `memory_search` and `memory_get` reach the notes with `corpus: "all"`. The memory slot stays with its owner. */
export function registerMemoryCorpus(api) {
    api.registerMemoryCorpusSupplement({
        async search({ query, maxResults, agentId }) {
            const limit = wholeNumber(maxResults && Math.min(MOST_HITS, maxResults));
            const { hits = [] } = await runNotes(api, workspaceOf(api, agentId), { action: "search", text: query, limit });
            return hits.map(({ id, path, title, type, score, text, line, endLine, citation }) => ({
                corpus: CORPUS,
                id,
                path,
                title,
                kind: type,
                score,
                snippet: clip(text, SNIPPET_CHARACTERS),
                startLine: line,
                endLine,
                citation,
            }));
        },
        async get({ lookup, fromLine, lineCount, agentId }) {
            const input = {
                action: "get",
                id: lookup,
                from: wholeNumber(fromLine),
                lines: wholeNumber(lineCount),
            };
            const { note } = await runNotes(api, workspaceOf(api, agentId), input).catch(notOurs);
            if (!note)
                return null;
            const { id, path, title, type, text, from, lines } = note;
            return { corpus: CORPUS, id, path, title, kind: type, content: text, fromLine: from, lineCount: lines };
        },
    });
}
