import { type SessionStatus } from "./session.ts";
/** A session that the `sequential-read` skill left in a workspace. It is only ever read. */
export interface SkillSession {
    id: string;
    folder: string;
    title: string;
    lens: string | null;
    status: SessionStatus;
    chunksRead: number;
    chunks: number;
    createdAt: string;
    /** A file's text, if it is there. */
    read(name: string): string | undefined;
}
/** `resolve` refuses a path that the caller may not read. */
export declare function skillSessions(workspaces: readonly string[], resolve: (path: string) => string): SkillSession[];
/** The text that a session was made from, as far as its chunks are there. */
export declare function skillText({ chunks, read }: SkillSession): string;
