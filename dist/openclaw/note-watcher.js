import { messageOf } from "../errors.js";
import { runNotes } from "./memory-corpus.js";
import { allWorkspaces, vaultIn } from "./places.js";
const CHECK_MS = 1_000;
/** Keeps every agent's note index up with outside edits. It only listens here: the indexing runs on a worker. */
export function registerNoteWatcher(api) {
    const followers = new Map();
    let timer;
    let lastWarning;
    const warn = (error) => {
        const warning = `narrative: notes: ${messageOf(error)}`;
        if (timer && warning !== lastWarning)
            api.logger.warn(warning);
        lastWarning = warning;
    };
    api.registerService({
        id: "narrative-notes",
        async start() {
            const { Follower } = await import("../notes/follower.js");
            const check = (workspace) => {
                const sync = () => runNotes(api, workspace, { action: "sync" });
                const follower = followers.get(workspace) ?? new Follower(vaultIn(api, workspace), sync, warn);
                followers.set(workspace, follower);
                follower.check();
            };
            timer = setInterval(() => {
                try {
                    for (const workspace of allWorkspaces(api))
                        check(workspace);
                }
                catch (error) {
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
