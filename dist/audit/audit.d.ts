import { type Sources } from "../answers/sources.ts";
import type { Watch } from "../jobs/progress.ts";
import type { Model } from "../model/model.ts";
import { type Estimate } from "../model/usage.ts";
import type { Thresholds } from "./settings.ts";
import type { Audit, Depth } from "./types.ts";
export interface AuditRequest {
    /** As `checkedBackstory` gives it. */
    backstory: string;
    character?: string;
    depth: Depth;
    thresholds: Thresholds;
}
export declare function auditBackstory(sources: Sources, request: AuditRequest, model: Model | undefined, watch: Watch): Promise<Audit>;
/** What an audit would ask, but for second looks, which only its findings can tell. */
export declare function estimateAudit(sources: Sources, request: AuditRequest, model: Model | undefined, watch: Watch): Promise<Estimate>;
