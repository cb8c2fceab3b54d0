import { NarrativeError } from "../../errors.js";
import { listSessions, readSession } from "../../reading/session.js";
import { findBook } from "../../vault/books.js";
import { listOf } from "../../wording.js";
import { requireModel } from "../spending.js";
import { claim, jobsBySession, noSuchSession, readingOf, SEE_LIST, sessionsOfTheSkill } from "./start.js";
import { reportOn, skillPage, summarizeSession, summarizeSkillSession } from "./view.js";
const IDS_NAMED = 5;
function bookNamed({ vault }, name) {
    try {
        return findBook(vault, name).id;
    }
    catch (error) {
        if (!(error instanceof NarrativeError) || error.code !== "not_found")
            throw error;
        throw noSuchSession(name);
    }
}
/** The session with this id; else those that fit, of the book that it names or of any. Newest first. */
function candidates(context, id, what, fits) {
    const named = listSessions(context.vault).find(({ session_id }) => session_id === id);
    if (named)
        return [named];
    if (sessionsOfTheSkill(context).some((other) => other.id === id)) {
        const reason = "That session was made by the sequential-read skill, and can only be shown.";
        throw new NarrativeError("unsupported", reason, "Start a new one with /sequential-read and its file.");
    }
    const [first, ...others] = listSessions(context.vault, id ? [bookNamed(context, id)] : undefined).filter(fits);
    if (!first)
        throw new NarrativeError("not_found", `There is no reading session ${what}.`, SEE_LIST);
    return [first, ...others];
}
function onlyOne(sessions) {
    if (sessions.length === 1)
        return sessions[0];
    const ids = sessions.slice(0, IDS_NAMED).map(({ session_id }) => session_id);
    throw new NarrativeError("ambiguous", "Several sessions fit.", `Give the id of one: ${listOf(ids, "or")}.`);
}
const reloaded = ({ vault }, session) => readSession(vault, session.book, session.session_id) ?? session;
async function summaryNow(context, session) {
    const job = (await jobsBySession(context)).get(session.session_id);
    return summarizeSession(context, reloaded(context, session), job?.id);
}
export async function list(context, { id }) {
    const jobs = await jobsBySession(context);
    const own = listSessions(context.vault, id ? [bookNamed(context, id)] : undefined);
    const sessions = [
        ...own.map((session) => summarizeSession(context, session, jobs.get(session.session_id)?.id)),
        ...(id ? [] : sessionsOfTheSkill(context).map(summarizeSkillSession)),
    ];
    return { sessions: sessions.sort((a, b) => b.createdAt.localeCompare(a.createdAt)) };
}
/** With no session named, it is the latest. */
export async function show(context, input) {
    const ofSkill = sessionsOfTheSkill(context).find(({ id }) => id === input.id);
    if (ofSkill)
        return { sessions: [summarizeSkillSession(ofSkill)], skill: skillPage(context, ofSkill, input) };
    const [session] = candidates(context, input.id, "to show", () => true);
    const summary = await summaryNow(context, session);
    return { sessions: [summary], report: reportOn(context, session, input, summary.job ?? undefined) };
}
export async function stop(context, { id }) {
    const { caller } = context;
    const jobs = await jobsBySession(context);
    const mayStop = ({ session_id }) => jobs.has(session_id) && (caller.owner || jobs.get(session_id)?.caller.reader === caller.reader);
    const session = onlyOne(candidates(context, id, "of yours running", mayStop));
    const job = jobs.get(session.session_id);
    if (!job)
        throw new NarrativeError("not_found", `The session ${session.session_id} is not running.`, SEE_LIST);
    if (!mayStop(session)) {
        throw new NarrativeError("forbidden", "Another reader started that reading.", "Ask them, or the owner, to stop it.");
    }
    await (await context.jobs()).cancel(job.id);
    return { sessions: [await summaryNow(context, session)] };
}
export async function resume(context, input) {
    const { id, upto, reader } = input;
    const session = onlyOne(candidates(context, id, "to resume", ({ status }) => status !== "complete"));
    const shown = () => show(context, { upto, reader, id: session.session_id });
    // Showing first refuses a wrong place or reader before anything is spent.
    const before = await shown();
    if (session.status === "complete" || before.report?.job)
        return before;
    await requireModel(context, "Reading a book");
    const { book, lens, mind, chunk_words: chunkWords } = session;
    const fields = Object.entries({ book, lens, mind, chunkWords, upto, reader });
    const request = Object.fromEntries(fields.filter(([, value]) => value !== null && value !== undefined));
    const title = await claim(context, readingOf(context, session), request);
    const job = await context.startJob({ title, operation: "read", input: request, caller: context.caller });
    if (job.error)
        throw NarrativeError.from(job.error);
    return job.status === "done" ? shown() : { sessions: [await summaryNow(context, session)] };
}
