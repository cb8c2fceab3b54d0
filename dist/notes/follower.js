import { statSync } from "node:fs";
import { watchNotes } from "./watch.js";
/** An editor's save, or a wiki's build, is a burst of events. */
const SETTLE_MS = 250;
/** Calls `sync` soon after each change to a vault's notes, one call at a time, and once at the start. */
export class Follower {
    #root;
    #sync;
    #warn;
    /** Tells the watched folder from a new one at the same path. */
    #identity;
    #stopWatching;
    #blind = false;
    #due;
    #syncing = Promise.resolve();
    constructor(root, sync, warn) {
        this.#root = root;
        this.#sync = sync;
        this.#warn = warn;
    }
    /** To be called now and then. It costs one `stat`, and starts the watch once there is a vault. */
    check() {
        const stats = statSync(this.#root, { throwIfNoEntry: false });
        const identity = stats && `${stats.ino} ${stats.birthtimeMs}`;
        if (identity === this.#identity) {
            if (this.#blind)
                this.#schedule();
            return;
        }
        this.close().catch(this.#warn);
        this.#identity = identity;
        this.#blind = false;
        if (identity) {
            this.#stopWatching = watchNotes(this.#root, {
                changed: () => this.#schedule(),
                failed: (error) => this.#goBlind(error),
            });
        }
    }
    async close() {
        const stop = this.#stopWatching;
        clearTimeout(this.#due);
        this.#due = undefined;
        this.#stopWatching = undefined;
        await stop?.();
    }
    /** A system can run out of watches. Every check is then taken for a change. */
    #goBlind(error) {
        if (!this.#blind)
            this.#warn(error);
        this.#blind = true;
    }
    #schedule() {
        this.#due ??= setTimeout(async () => {
            await this.#syncing;
            if (!this.#due)
                return;
            this.#due = undefined;
            this.#syncing = this.#sync().catch(this.#warn);
        }, SETTLE_MS).unref();
    }
}
