/** Calls `sync` soon after each change to a vault's notes, one call at a time, and once at the start. */
export declare class Follower {
    #private;
    constructor(root: string, sync: () => Promise<unknown>, warn: (error: unknown) => void);
    /** To be called now and then. It costs one `stat`, and starts the watch once there is a vault. */
    check(): void;
    close(): Promise<void>;
}
