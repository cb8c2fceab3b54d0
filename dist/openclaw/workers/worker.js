import { parentPort } from "node:worker_threads";
import { asNarrativeError } from "../../errors.js";
import { Engine } from "../../operations/engine.js";
import { answerCall, callAcross } from "./calls.js";
if (!parentPort)
    throw new Error("This file runs as a worker thread.");
const gateway = parentPort;
// Every method of the host is the same call to the gateway's thread.
const host = new Proxy({}, {
    get: (_, method) => (argument, signal) => callAcross(gateway, { method, argument }, signal),
});
const engines = new Map();
function engineFor(site) {
    const key = JSON.stringify(site);
    const engine = engines.get(key) ?? new Engine({ ...site, host });
    engines.set(key, engine);
    return engine;
}
async function perform(task, signal) {
    try {
        const engine = engineFor(task.site);
        if (task.kind === "job")
            return void (await engine.takeUpJob(task.id));
        if (task.kind === "tick")
            return void (await engine.takeTick(task.tick));
        if (task.judgeOnly) {
            return { text: "", files: [], result: await engine.judge(task.operation, task.input, task.caller, signal) };
        }
        const { render, files, answered, result } = await engine.run(task.operation, task.input, task.caller, { signal });
        return { text: render(), files, answered, result: task.withResult ? result : undefined };
    }
    catch (error) {
        throw asNarrativeError(error);
    }
}
gateway.on("message", (call) => void answerCall(call, perform));
