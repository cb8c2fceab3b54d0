import { parentPort } from "node:worker_threads";
import { asNarrativeError } from "../../errors.ts";
import { Engine } from "../../operations/engine.ts";
import type { Host } from "../../operations/host.ts";
import { answerCall, callAcross } from "./calls.ts";
import type { Call, HostCall, Reply, Site, Task } from "./protocol.ts";

if (!parentPort) throw new Error("This file runs as a worker thread.");
const gateway = parentPort;

// Every method of the host is the same call to the gateway's thread.
const host = new Proxy({} as Host, {
  get: (_, method: string) => (argument: unknown, signal?: AbortSignal) =>
    callAcross<HostCall>(gateway, { method, argument }, signal),
});

const engines = new Map<string, Engine>();

function engineFor(site: Site): Engine {
  const key = JSON.stringify(site);
  const engine = engines.get(key) ?? new Engine({ ...site, host });
  engines.set(key, engine);
  return engine;
}

async function perform(task: Task, signal: AbortSignal): Promise<Reply | undefined> {
  try {
    const engine = engineFor(task.site);
    if (task.kind === "job") return void (await engine.takeUpJob(task.id));
    if (task.kind === "tick") return void (await engine.takeTick(task.tick));
    if (task.judgeOnly) {
      return { text: "", files: [], result: await engine.judge(task.operation, task.input, task.caller, signal) };
    }
    const { render, files, answered, result } = await engine.run(task.operation, task.input, task.caller, { signal });
    return { text: render(), files, answered, result: task.withResult ? result : undefined };
  } catch (error) {
    throw asNarrativeError(error);
  }
}

gateway.on("message", (call: Call<Task>) => void answerCall(call, perform));
