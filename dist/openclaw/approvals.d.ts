import type { Approval } from "../jobs/caller.ts";
/** An approval is for one call with exactly these arguments. It passes from hook to tool in memory, out of the model's reach. */
export interface ApprovedCall {
    id: string | undefined;
    tool: string;
    params: unknown;
}
export declare function keepApproval(call: ApprovedCall, approved: Approval[]): void;
export declare function takeApproval(call: ApprovedCall): Approval[] | undefined;
