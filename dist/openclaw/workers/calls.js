import { MessageChannel } from "node:worker_threads";
import { cancelled, messageOf, NarrativeError } from "../../errors.js";
/** Asks the other thread, and rejects if the signal aborts or that thread dies first. */
export function callAcross(peer, request, signal) {
    if (signal?.aborted)
        return Promise.reject(cancelled());
    const { port1: ours, port2: theirs } = new MessageChannel();
    const hangUp = () => ours.close();
    signal?.addEventListener("abort", hangUp, { once: true });
    peer.postMessage({ request, port: theirs }, [theirs]);
    return new Promise((resolve, reject) => {
        ours.once("message", (answer) => {
            if ("value" in answer)
                resolve(answer.value);
            else if ("failure" in answer)
                reject(NarrativeError.from(answer.failure));
            else
                reject(Object.assign(new Error(answer.hostError.message), answer.hostError));
            hangUp();
        });
        ours.once("close", () => {
            signal?.removeEventListener("abort", hangUp);
            reject(signal?.aborted ? cancelled() : workerGone());
        });
    });
}
export async function answerCall({ request, port }, handle) {
    const hungUp = new AbortController();
    const abort = () => hungUp.abort();
    port.once("close", abort);
    // A port reports that it was closed only once it has been started.
    port.start();
    let answer;
    try {
        answer = { value: await handle(request, hungUp.signal) };
    }
    catch (error) {
        answer = failureOf(error);
    }
    port.off("close", abort);
    port.postMessage(answer);
}
function failureOf(error) {
    if (error instanceof NarrativeError)
        return { failure: error.toJSON() };
    const { code, status } = Object(error);
    return { hostError: { message: messageOf(error), code, status } };
}
function workerGone() {
    return new NarrativeError("internal", "The worker stopped before it had finished.", "Try again; if it happens again, the gateway's log has the cause.");
}
