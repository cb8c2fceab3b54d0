import { cancelled, NarrativeError } from "../errors.js";
import { PieceTooLarge } from "../model/failures.js";
import { waitForLock } from "../vault/locks.js";
import { chunkTask } from "./chunk-task.js";
import { publishPlan, publishStep } from "./files.js";
import { keepMindAtStart } from "./mind.js";
import { mindTask } from "./mind-task.js";
import { readSession, saveSession } from "./session.js";
import { readSteps, stepFile } from "./step.js";
import { synthesisFile, synthesisTask } from "./synthesis.js";
const LOCK_PATIENCE_MS = 500;
export function beingRead({ session_id }) {
    const remedy = `Follow it with "readings show ${session_id}", and ask again when it has ended.`;
    return new NarrativeError("busy", "This book is being read with that lens right now.", remedy);
}
function reload(reading) {
    const { book, session_id } = reading.session;
    const session = readSession(reading.vault, book, session_id);
    if (!session)
        throw new NarrativeError("not_found", `The session ${session_id} has been removed.`, "Start it again.");
    reading.session = session;
}
/** Runs `work` as the session's only writer, in this process or any other. */
export async function holding(reading, work) {
    const release = await waitForLock(reading.vault, `reading-${reading.session.session_id}`, LOCK_PATIENCE_MS);
    if (!release)
        throw beingRead(reading.session);
    try {
        reload(reading);
        return await work();
    }
    finally {
        release();
    }
}
/** The finished steps, once whatever an interrupted run left half written has been completed. */
function caughtUp(reading) {
    const { vault } = reading;
    if (reading.session.status === "preread") {
        keepMindAtStart(reading);
        publishPlan(reading);
    }
    const steps = readSteps(vault, reading.session);
    const unpublished = vault.readJson(stepFile(reading.session, steps.length + 1));
    if (!unpublished)
        return steps;
    publishStep(reading, [...steps, unpublished], unpublished);
    return [...steps, unpublished];
}
/** What is to be done next, going by the files alone. When nothing is, the session is marked complete. */
export function nextTask(reading) {
    if (reading.session.status === "complete")
        return undefined;
    const steps = caughtUp(reading);
    const { vault, session } = reading;
    const chunk = session.chunks[steps.length];
    if (chunk)
        return chunkTask(reading, steps, chunk);
    const synthesis = vault.readJson(synthesisFile(session));
    const last = steps.at(-1);
    const task = synthesis && last ? mindTask(reading, last, synthesis) : synthesisTask(reading, steps);
    if (!task)
        reading.session = saveSession(vault, { ...session, status: "complete" });
    return task;
}
/** A model that was turned down twice in one conversation often does well in a fresh one. */
async function replyTo({ id, question }, model) {
    let turnedDown = false;
    const accept = (reply) => {
        const problem = question.accept?.(reply);
        turnedDown ||= Boolean(problem);
        return problem;
    };
    try {
        return await model.ask({ ...question, accept });
    }
    catch (error) {
        if (error instanceof PieceTooLarge && id.startsWith("chunk")) {
            throw new NarrativeError(error.code, error.reason, 'Start again with a smaller "chunkWords", or choose a larger model.');
        }
        if (turnedDown && error instanceof NarrativeError && error.code === "model_failed")
            return model.ask(question);
        throw error;
    }
}
/** Reads on to the end with the plugin's model. Each task is saved before the next is asked. */
export function readThrough(reading, model, watch) {
    return holding(reading, async () => {
        for (let task = nextTask(reading); task; task = nextTask(reading)) {
            if (watch.signal.aborted)
                throw cancelled();
            const { status, current_chunk: done, total_chunks: total } = reading.session;
            watch.progress({ step: status === "read" ? "Looking back" : "Reading", done, total });
            const reply = await replyTo(task, model);
            reload(reading);
            await task.save(reply, { by: model.name, savedAt: watch.now().toISOString() });
        }
    });
}
