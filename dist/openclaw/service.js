import { allWorkspaces } from "./places.js";
import { shared } from "./shared.js";
const SWEEP_MS = 10_000;
/** Owns the workers, and runs the jobs and deliveries of every agent's vault. */
export function registerService(api) {
    let runtime;
    let sweep;
    api.registerService({
        id: "narrative",
        async start(context) {
            const { Runtime } = await import("./runtime.js");
            runtime = new Runtime(api, { background: true });
            Object.assign(shared(), { runtime, scheduler: context.getCron });
            sweep = setInterval(() => {
                for (const workspace of allWorkspaces(api)) {
                    runtime?.takeUpJobs(workspace);
                    runtime?.deliverPortions(workspace);
                }
            }, SWEEP_MS).unref();
        },
        async stop() {
            clearInterval(sweep);
            if (shared().runtime === runtime)
                Object.assign(shared(), { runtime: undefined, scheduler: undefined });
            await runtime?.close();
        },
    });
}
