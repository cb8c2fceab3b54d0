import type { Row, RowResult } from "../../audit/batch/types.ts";
import type { Upto } from "../../book/position.ts";
import { type Estimate } from "../../model/usage.ts";
import type { Context } from "../context.ts";
import { type AuditFields } from "./fields.ts";
export interface Batch {
    /** The file or folder that the rows come from. */
    path: string;
    rows: readonly Row[];
    input: AuditFields & {
        bookFolder?: string;
        upto?: Upto;
        reader?: string;
    };
}
/** The results in the order of the rows, and how many of them were there from an earlier run. */
export declare function auditRows(context: Context, batch: Batch, onResult?: (result: RowResult) => void): Promise<{
    results: RowResult[];
    resumed: number;
}>;
/** What the rows still to be audited would cost, and those that would fail before any call. */
export declare function estimateRows(context: Context, batch: Batch): Promise<{
    estimate: Estimate;
    results: RowResult[];
}>;
