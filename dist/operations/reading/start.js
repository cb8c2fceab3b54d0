import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join } from "node:path";
import { NarrativeError } from "../../errors.js";
import { isActive, jobId, listJobs } from "../../jobs/job.js";
import { defaultChunkWords, planChunks } from "../../reading/chunks.js";
import { beingRead } from "../../reading/conduct.js";
import { skillSessions } from "../../reading/earlier-skill.js";
import { mindBefore } from "../../reading/mind.js";
import { draftSession, listSessions, matchingSession, readSession, saveSession, } from "../../reading/session.js";
import { findBook, loadBook, openBook } from "../../vault/books.js";
import { withLock } from "../../vault/locks.js";
import { clip, count, singleSpaced } from "../../wording.js";
import { importBook } from "../books/import.js";
import { readablePath } from "../paths.js";
import { horizonOf } from "../view.js";
export const SEE_LIST = 'Use "readings" or "/sequential-read list" to see the sessions.';
const LIKE_A_PATH = /[\\/]|\.\w{1,8}$/;
const MOST_CHUNKS = 999;
/** A name that looks like a path means its file first; any other means a book in the vault first. */
export async function bookOrFile(context, name) {
    const exists = () => existsSync(readablePath(context.caller, name));
    const likePath = LIKE_A_PATH.test(name);
    try {
        if (!likePath || !exists())
            return findBook(context.vault, name);
    }
    catch (error) {
        const unknown = error instanceof NarrativeError && error.code === "not_found";
        if (!unknown || !(likePath || exists()))
            throw error;
    }
    return findBook(context.vault, (await importBook.run({ path: name }, context)).id);
}
/** In the agent's workspace; from a terminal, also wherever the skill itself would have looked. */
export function sessionsOfTheSkill({ caller, vault }) {
    const usual = process.env.OPENCLAW_WORKSPACE || join(homedir(), ".openclaw", "workspace");
    const workspaces = caller.readable ? [caller.folder] : [dirname(vault.root), usual];
    return skillSessions(workspaces, (path) => readablePath(caller, path));
}
/** The session that this input goes on with, or else a new one that is not saved yet. */
export function chooseReading(context, record, input) {
    const { vault, settings } = context;
    const book = loadBook(vault, record);
    // A place that is not in the book is refused now, and not after the reading.
    horizonOf(context, book, input);
    const lens = singleSpaced(input.lens ?? "") || undefined;
    const mind = input.mind?.trim().toLowerCase().replace(/[ _]+/g, "-");
    const found = matchingSession(vault, book, { lens, mind, chunkWords: input.chunkWords });
    if (found && !(input.again && found.status === "complete"))
        return { vault, book, session: found };
    if (mind)
        mindBefore(vault, mind, book);
    const chunkWords = input.chunkWords ?? settings.reading?.chunkWords ?? defaultChunkWords(book.words);
    const chunks = planChunks(book, chunkWords);
    if (chunks.length > MOST_CHUNKS) {
        const reason = `That would be ${count(chunks.length, "chunk")}, and a session holds ${MOST_CHUNKS}.`;
        throw new NarrativeError("too_large", reason, 'Give a larger "chunkWords".');
    }
    const otherIds = sessionsOfTheSkill(context).map(({ id }) => id);
    return {
        vault,
        book,
        session: draftSession(vault, record, { lens, mind, chunkWords, chunks, otherIds, now: context.now() }),
    };
}
/** Like `chooseReading`, but a new session is saved. Two who ask at once get the same one. */
export function openReading(context, record, input) {
    return withLock(context.vault, "readings", () => {
        const reading = chooseReading(context, record, input);
        const { book, session_id } = reading.session;
        if (!readSession(context.vault, book, session_id))
            saveSession(context.vault, reading.session);
        return reading;
    });
}
export function noSuchSession(name) {
    return new NarrativeError("not_found", `There is no reading session "${clip(name, 60)}".`, SEE_LIST);
}
export function readingOf({ vault }, session) {
    const book = openBook(vault, session.book);
    if (book.fingerprint === session.fingerprint)
        return { vault, book, session };
    const reason = `${book.title} has been revised since the session ${session.session_id} began.`;
    throw new NarrativeError("invalid_input", reason, 'Start a new one with "read".');
}
/** The session with this id, else the one that the book and its options choose. */
export async function readingNamed(context, input) {
    if (input.session) {
        const session = listSessions(context.vault).find(({ session_id }) => session_id === input.session);
        if (!session)
            throw noSuchSession(input.session);
        return readingOf(context, session);
    }
    if (input.book)
        return openReading(context, await bookOrFile(context, input.book), input);
    throw new NarrativeError("invalid_input", 'Neither "book" nor "session" was given.', "Name a book to start with.");
}
const claimFile = (job) => `jobs/readings/${job}.json`;
const readJobId = ({ caller }, input) => jobId({ title: "", operation: "read", input, caller });
/** The jobs that are reading, or waiting to, by session. */
export async function jobsBySession(context) {
    const queue = await context.jobs();
    const jobs = listJobs(context.vault).filter((job) => job.operation === "read" && isActive(job));
    // An interrupted job is taken up again only by the gateway.
    const alive = jobs.filter((job) => job.background || queue.inspect(job).status === "running");
    return new Map(alive.flatMap((job) => {
        const noted = context.vault.readJson(claimFile(job.id));
        return noted ? [[noted.session_id, job]] : [];
    }));
}
/** Notes that the `read` job with this input is for this session, and returns the job's title. */
export async function claim(context, { book, session }, input) {
    const id = readJobId(context, input);
    const { session_id, current_chunk: done, total_chunks: total, lens } = session;
    for (const [claimed, job] of await jobsBySession(context)) {
        if (claimed === session_id && job.id !== id)
            throw beingRead(session);
        if (claimed !== session_id && job.id === id) {
            throw new NarrativeError("busy", "An earlier version of that book is still being read.", `Wait, or stop the session ${claimed}.`);
        }
    }
    context.vault.writeJson(claimFile(id), { book: book.id, session_id });
    const extent = done ? `with ${done} of ${count(total, "chunk")} done` : `in ${count(total, "chunk")}`;
    return `Reading ${book.title} ${extent} (session ${session_id}${lens ? `, lens: ${lens}` : ""})`;
}
export function claimedSession(context, input) {
    const noted = context.vault.readJson(claimFile(readJobId(context, input)));
    return noted && readSession(context.vault, noted.book, noted.session_id);
}
export function dropClaim(context, input) {
    context.vault.remove(claimFile(readJobId(context, input)));
}
