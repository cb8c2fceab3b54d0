export declare const APPROVALS: readonly ["spoilers", "spend", "loss"];
export type Approval = (typeof APPROVALS)[number];
/** A file or folder that may not be read, but for the folders inside it that are excepted. */
export interface Closed {
    path: string;
    except?: readonly string[];
}
/** Who is asking, and through which door. */
export interface Caller {
    door: "library" | "cli" | "tool" | "chat";
    /** Whose bookmarks apply: `local`, or channel and sender. */
    reader: string;
    /** Who is speaking, when `reader` is a group that reads together. */
    member?: string;
    /** The operator of the gateway, or whoever sits at the terminal. */
    owner: boolean;
    /** True when no person is behind the request, as in a cron job. */
    unattended?: boolean;
    /** What a person has approved for this one request. Only a door sets it, never an input. */
    approved?: readonly Approval[];
    /** Relative paths start here. */
    folder: string;
    /** The only folders that files may be read from. Left out, anything the process can read. */
    readable?: readonly string[];
    /** What may not be read even there. */
    closed?: readonly Closed[];
    /** The upload ids of the only files that may be read there. Left out, any file. */
    attached?: readonly string[];
    /** The chat that later results go to. */
    route?: Route;
}
/** True at a terminal or in a program, where the guard has no say. */
export declare const isLocal: ({ door }: Caller) => boolean;
export interface Route {
    channel: string;
    to: string;
    accountId?: string;
    threadId?: string | number;
}
