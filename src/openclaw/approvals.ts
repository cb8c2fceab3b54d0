import type { Approval } from "../jobs/caller.ts";
import { shared } from "./shared.ts";

const FRESH_MS = 60_000;

/** An approval is for one call with exactly these arguments. It passes from hook to tool in memory, out of the model's reach. */
export interface ApprovedCall {
  id: string | undefined;
  tool: string;
  params: unknown;
}

const keyOf = ({ id, tool, params }: ApprovedCall): string => JSON.stringify([id, tool, params]);

export function keepApproval(call: ApprovedCall, approved: Approval[]): void {
  const { approvals } = shared();
  for (const [key, { at }] of approvals) if (Date.now() - at > FRESH_MS) approvals.delete(key);
  approvals.set(keyOf(call), { approved, at: Date.now() });
}

export function takeApproval(call: ApprovedCall): Approval[] | undefined {
  const { approvals } = shared();
  const approval = approvals.size ? approvals.get(keyOf(call)) : undefined;
  if (!approval) return undefined;
  approvals.delete(keyOf(call));
  return Date.now() - approval.at <= FRESH_MS ? approval.approved : undefined;
}
