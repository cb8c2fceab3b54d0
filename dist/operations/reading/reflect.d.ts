import type { Handout } from "../../reading/handout.ts";
import { type SessionReport } from "../../reading/report.ts";
import type { SessionStatus } from "../../reading/session.ts";
export interface ReflectResult {
    session: string;
    book: string;
    status: SessionStatus;
    /** The step that this call saved. */
    saved: string | null;
    /** Null at the end, and when the next step lies past the reader's place. */
    handout: Handout | null;
    /** In place of a handout: the session as far as the reader may see it. */
    report: SessionReport | null;
}
export declare const reflect: import("../operation.ts").Operation<"reflect", import("@sinclair/typebox").TObject<{
    upto: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TUnion<[import("@sinclair/typebox").TInteger, import("@sinclair/typebox").TString]>>;
    reader: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    lens: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    mind: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    chunkWords: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TInteger>;
    again: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TBoolean>;
    book: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    session: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    step: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    reflection: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TUnion<[import("@sinclair/typebox").TObject<{}>, import("@sinclair/typebox").TString]>>;
    page: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TInteger>;
}>, ReflectResult>;
