import { NarrativeError } from "../errors.js";
import { pause } from "./embed-book.js";
/** A run of searches should not wait for a dead service once each. */
const REST_AFTER_FAILURE_MS = 30_000;
/** Turns an embedder's failure into a notice, and leaves the embedder alone for a while after it. */
export class Outage {
    #now;
    #last;
    constructor(now) {
        this.#now = now;
    }
    async attempt(work, use) {
        if (this.#last && this.#now().getTime() < this.#last.until)
            return { notice: this.#last.notice };
        try {
            await use();
            return {};
        }
        catch (error) {
            await pause(work);
            if (!(error instanceof NarrativeError && ["model_failed", "busy"].includes(error.code)))
                throw error;
            const notice = `${error.reason} Search matches words only for now. ${error.remedy}`;
            this.#last = { notice, until: this.#now().getTime() + REST_AFTER_FAILURE_MS };
            return { notice };
        }
    }
    forget() {
        this.#last = undefined;
    }
}
