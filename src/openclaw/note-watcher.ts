import type { OpenClawPluginApi } from "openclaw/plugin-sdk/plugin-entry";
import { messageOf } from "../errors.ts";
import type { Follower } from "../notes/follower.ts";
import { runNotes } from "./memory-corpus.ts";
import { allWorkspaces, vaultIn } from "./places.ts";

const CHECK_MS = 1_000;

/** Keeps every agent's note index up with outside edits. It only listens here: the indexing runs on a worker. */
export function registerNoteWatcher(api: OpenClawPluginApi): void {
  const followers = new Map<string, Follower>();
  let timer: NodeJS.Timeout | undefined;
  let lastWarning: string | undefined;
  const warn = (error: unknown): void => {
    const warning = `narrative: notes: ${messageOf(error)}`;
    if (timer && warning !== lastWarning) api.logger.warn(warning);
    lastWarning = warning;
  };
  api.registerService({
    id: "narrative-notes",
    async start() {
      const { Follower } = await import("../notes/follower.ts");
      const check = (workspace: string): void => {
        const sync = (): Promise<unknown> => runNotes(api, workspace, { action: "sync" });
        const follower = followers.get(workspace) ?? new Follower(vaultIn(api, workspace), sync, warn);
        followers.set(workspace, follower);
        follower.check();
      };
      timer = setInterval(() => {
        try {
          for (const workspace of allWorkspaces(api)) check(workspace);
        } catch (error) {
          warn(error);
        }
      }, CHECK_MS).unref();
    },
    async stop() {
      clearInterval(timer);
      timer = undefined;
      await Promise.all([...followers.values()].map((follower) => follower.close()));
      followers.clear();
    },
  });
}
