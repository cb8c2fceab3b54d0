import { type MessagePort, type Worker } from "node:worker_threads";
import type { Call } from "./protocol.ts";
type Peer = Pick<Worker | MessagePort, "postMessage">;
/** Asks the other thread, and rejects if the signal aborts or that thread dies first. */
export declare function callAcross<Request>(peer: Peer, request: Request, signal?: AbortSignal): Promise<unknown>;
export declare function answerCall<Request>({ request, port }: Call<Request>, handle: (request: Request, signal: AbortSignal) => Promise<unknown>): Promise<void>;
export {};
