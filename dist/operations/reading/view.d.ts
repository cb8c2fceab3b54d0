import type { Upto } from "../../book/position.ts";
import { type SkillSession } from "../../reading/earlier-skill.ts";
import type { SessionReport, SessionSummary } from "../../reading/report.ts";
import { type Session } from "../../reading/session.ts";
import type { Context } from "../context.ts";
interface Asked {
    upto?: Upto;
    reader?: string;
    chunk?: number;
}
export declare function summarizeSession({ vault }: Context, session: Session, job?: string): SessionSummary;
export declare function summarizeSkillSession(found: SkillSession): SessionSummary;
/** The session as far as this reader may see it. A reflection is in view once its whole chunk is. */
export declare function reportOn(context: Context, session: Session, asked: Asked, job?: string): SessionReport;
/** The synthesis of one of the skill's sessions as it was written, else the reflection asked for or its latest. */
export declare function skillPage(context: Context, found: SkillSession, asked: Asked): {
    page: string | null;
    withheld: boolean;
};
export {};
