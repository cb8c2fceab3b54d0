/** It keeps no `cause`, because an SDK's error may hold the request and its key. */
export class ProviderFailure extends Error {
    kind;
    retryAfterMs;
    constructor(kind, detail, retryAfterMs) {
        super(detail);
        this.kind = kind;
        this.retryAfterMs = retryAfterMs;
    }
}
