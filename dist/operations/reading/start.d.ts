import { NarrativeError } from "../../errors.ts";
import { type Job } from "../../jobs/job.ts";
import { type SkillSession } from "../../reading/earlier-skill.ts";
import { type Reading, type Session } from "../../reading/session.ts";
import { type BookRecord } from "../../vault/books.ts";
import type { Context } from "../context.ts";
import type { SessionInput } from "./fields.ts";
export declare const SEE_LIST = "Use \"readings\" or \"/sequential-read list\" to see the sessions.";
/** A name that looks like a path means its file first; any other means a book in the vault first. */
export declare function bookOrFile(context: Context, name: string): Promise<BookRecord>;
/** In the agent's workspace; from a terminal, also wherever the skill itself would have looked. */
export declare function sessionsOfTheSkill({ caller, vault }: Context): SkillSession[];
/** The session that this input goes on with, or else a new one that is not saved yet. */
export declare function chooseReading(context: Context, record: BookRecord, input: SessionInput): Reading;
/** Like `chooseReading`, but a new session is saved. Two who ask at once get the same one. */
export declare function openReading(context: Context, record: BookRecord, input: SessionInput): Promise<Reading>;
export declare function noSuchSession(name: string): NarrativeError;
export declare function readingOf({ vault }: Context, session: Session): Reading;
/** The session with this id, else the one that the book and its options choose. */
export declare function readingNamed(context: Context, input: SessionInput & {
    session?: string;
    book?: string;
}): Promise<Reading>;
/** The jobs that are reading, or waiting to, by session. */
export declare function jobsBySession(context: Context): Promise<Map<string, Job>>;
/** Notes that the `read` job with this input is for this session, and returns the job's title. */
export declare function claim(context: Context, { book, session }: Reading, input: object): Promise<string>;
export declare function claimedSession(context: Context, input: object): Session | undefined;
export declare function dropClaim(context: Context, input: object): void;
