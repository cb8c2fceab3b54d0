import { type Job } from "../../jobs/job.ts";
export type JobSummary = Pick<Job, "id" | "title" | "operation" | "status" | "progress" | "error" | "updatedAt"> & {
    /** What a finished job had to say. */
    text?: string;
};
export declare function summarizeJob({ id, title, operation, status, progress, error, updatedAt }: Job): JobSummary;
export declare const jobsOperations: readonly [import("../operation.ts").Operation<"jobs", import("@sinclair/typebox").TObject<{
    action: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TUnion<[import("@sinclair/typebox").TLiteral<"list">, import("@sinclair/typebox").TLiteral<"show">, import("@sinclair/typebox").TLiteral<"cancel">, import("@sinclair/typebox").TLiteral<"resume">]>>;
    id: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
}>, {
    jobs: JobSummary[];
}>];
