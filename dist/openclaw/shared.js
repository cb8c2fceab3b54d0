import { NarrativeError } from "../errors.js";
const KEY = Symbol.for("narrative");
export function shared() {
    const holder = globalThis;
    holder[KEY] ??= { ticks: [], attachments: new Map(), uploads: new Map(), approvals: new Map() };
    return holder[KEY];
}
/** Each copy has its own error class, so an error from another copy is made anew. */
function asOwnError(error) {
    return error instanceof Error && error.name === "NarrativeError"
        ? NarrativeError.from(error)
        : error;
}
/** Runs an operation on the service's workers or, with no gateway (`openclaw agent --local`), on a worker of its own. */
export async function runOperation(api, request, signal) {
    const { runtime } = shared();
    if (runtime)
        return runtime.run(request, signal).catch((error) => Promise.reject(asOwnError(error)));
    const { Runtime } = await import("./runtime.js");
    const own = new Runtime(api, { background: false });
    return own.run(request, signal).finally(() => own.close());
}
