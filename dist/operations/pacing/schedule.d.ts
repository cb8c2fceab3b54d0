import { type Route } from "../../jobs/caller.ts";
import { type ScheduleAction } from "../../pacing/settings.ts";
import type { ReadingStatus } from "../../pacing/status.ts";
import type { Context } from "../context.ts";
/** What was done to which book, and the reader's status afterwards. */
export interface ScheduleResult extends ReadingStatus {
    action: ScheduleAction;
    book?: string;
    title?: string;
}
/** From a chat it is always that chat. Only at the terminal does naming a reader choose where portions go. */
export declare function scheduleRoute({ caller }: Context, reader: string): Route;
export declare const schedule: import("../operation.ts").Operation<"schedule", import("@sinclair/typebox").TObject<{
    size: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TInteger>;
    minutes: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TNumber>;
    interpret: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TBoolean>;
    plain: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TBoolean>;
    book: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    when: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    action: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TUnion<import("@sinclair/typebox").TLiteral<"list" | "pause" | "queue" | "remove" | "resume" | "set" | "unqueue">[]>>;
    cron: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    tz: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    reader: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
}>, ScheduleResult>;
