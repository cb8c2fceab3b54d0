import pLimit from "p-limit";
import { auditBackstory, estimateAudit } from "../../audit/audit.js";
import { checkedBackstory, readBackstory } from "../../audit/backstory.js";
import { bookFilesFor } from "../../audit/batch/rows.js";
import { auditFile, saveAudit } from "../../audit/report.js";
import { rationaleOf } from "../../audit/wording.js";
import { manuscriptFromPath } from "../../book/manuscript.js";
import { cancelled, NarrativeError } from "../../errors.js";
import { addUsage, emptyUsage } from "../../model/usage.js";
import { addBook } from "../../vault/add-book.js";
import { comparable, listBooks, openBook } from "../../vault/books.js";
import { readablePath } from "../paths.js";
import { sourcesOf } from "../sources.js";
import { horizonOf } from "../view.js";
import { methodOf } from "./fields.js";
/** These are no fault of a row, and end the batch. */
const FATAL = ["budget_reached", "cancelled", "vault_failed", "internal"];
/** After this many rows in a row for which the model judged nothing, it is taken to be out of order. */
const MOST_FAILURES_RUNNING = 5;
/** A book of that very name in the vault, else a file of that name, which is imported, else a part of a title. */
async function bookOf({ vault, caller, now }, { path, input }, row) {
    const inVault = listBooks(vault).some(({ id, title }) => id === row.book || comparable(title) === comparable(row.book));
    const folder = input.bookFolder && readablePath(caller, input.bookFolder);
    const file = row.bookFile ?? (inVault ? undefined : bookFilesFor(row.book, path, folder)[0]);
    if (!file)
        return openBook(vault, row.book);
    const source = readablePath(caller, file);
    const manuscript = await manuscriptFromPath(source, { resolve: (inner) => readablePath(caller, inner) });
    return (await addBook(vault, manuscript, { source, now: now() })).book;
}
async function shelfOf(context, batch, row) {
    const book = await bookOf(context, batch, row);
    const horizon = horizonOf(context, book, batch.input).position;
    let sources;
    return { book, horizon, sources: () => (sources ??= sourcesOf({ ...context, ...quiet(context) }, book, horizon)) };
}
/** A batch counts rows, and not the steps within one. */
const quiet = ({ signal }) => ({ signal, progress: () => { } });
function failedRow({ id, label, pair }, error) {
    if (!(error instanceof NarrativeError) || FATAL.includes(error.code))
        throw error;
    return { id, label, pair, verdict: "unverified", rationale: `Failed: ${error.message}`, failed: true };
}
/** Works through the rows a book at a time, several at once. A row that fails is handed to `fail`, and the rest go on. */
async function eachRow(context, batch, work, fail) {
    const limit = pLimit((await context.model())?.concurrency ?? 1);
    let [done, ended] = [0, false];
    for (const rows of Map.groupBy(batch.rows, ({ book }) => book).values()) {
        let shelf;
        const take = async (row) => {
            if (context.signal.aborted)
                throw cancelled();
            if (row.problem)
                throw new NarrativeError("invalid_input", row.problem, "Mend it and run the batch again.");
            const file = row.backstoryFile && readablePath(context.caller, row.backstoryFile);
            const backstory = file ? await readBackstory(file) : checkedBackstory(row.backstory);
            shelf ??= shelfOf(context, batch, row);
            await work(row, await shelf, { backstory, character: row.character, ...methodOf(context, batch.input) });
        };
        const running = rows.map((row) => limit(async () => {
            if (ended)
                return;
            try {
                await take(row).catch((error) => fail(failedRow(row, error)));
                context.progress({ step: "Auditing", done: ++done, total: batch.rows.length });
            }
            catch (error) {
                ended = true;
                throw error;
            }
        }));
        await Promise.allSettled(running);
        await Promise.all(running);
    }
}
const isFinished = ({ rule }) => rule !== "not_all_judged";
/** An audit that the vault holds already and that need not be made again. */
async function earlierAudit(context, shelf, request) {
    const file = auditFile(shelf.book, shelf.horizon, request, (await context.model())?.name);
    const audit = context.vault.has(`${file}.md`) ? context.vault.readJson(`${file}.json`) : undefined;
    return { file, audit: audit && isFinished(audit) ? audit : undefined };
}
/** The results in the order of the rows, and how many of them were there from an earlier run. */
export async function auditRows(context, batch, onResult = () => { }) {
    const model = await context.model();
    const results = new Map();
    let [resumed, failuresRunning] = [0, 0];
    const keep = (result) => {
        results.set(result.id, result);
        onResult(result);
    };
    const work = async ({ id, label, pair }, shelf, request) => {
        const { file, audit: earlier } = await earlierAudit(context, shelf, request);
        if (earlier)
            resumed++;
        else if (failuresRunning >= MOST_FAILURES_RUNNING) {
            throw new NarrativeError("model_failed", "It was not tried, as the model kept failing.", "Run the batch again.");
        }
        const audit = earlier ?? (await auditBackstory(await shelf.sources(), request, model, quiet(context)));
        const report = earlier ? context.vault.path(`${file}.md`) : saveAudit(context.vault, file, audit);
        if (!earlier)
            failuresRunning = audit.notice && audit.claims.every(({ failure }) => failure) ? failuresRunning + 1 : 0;
        keep({
            id,
            label,
            pair,
            verdict: audit.verdict,
            rationale: rationaleOf(audit),
            failed: !isFinished(audit),
            report,
        });
    };
    await eachRow(context, batch, work, keep);
    return { results: batch.rows.flatMap(({ id }) => results.get(id) ?? []), resumed };
}
/** What the rows still to be audited would cost, and those that would fail before any call. */
export async function estimateRows(context, batch) {
    const model = await context.model();
    const results = [];
    let estimate = emptyUsage();
    const work = async (_row, shelf, request) => {
        if ((await earlierAudit(context, shelf, request)).audit)
            return;
        const more = await estimateAudit(await shelf.sources(), request, model, quiet(context));
        estimate = addUsage(estimate, more);
    };
    await eachRow(context, batch, work, (result) => results.push(result));
    return { estimate, results };
}
