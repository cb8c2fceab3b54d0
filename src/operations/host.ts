import type { Route } from "./context.ts";

/** What OpenClaw lends to operations. Arguments and results are plain data, since they cross a thread. */
export interface Host {
  /** Sends plain text to a chat, and rejects unless it was delivered. */
  send(message: { route: Route; text: string }): Promise<void>;
}
