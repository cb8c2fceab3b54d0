import { shared } from "./shared.js";
const FRESH_MS = 60_000;
const keyOf = ({ id, tool, params }) => JSON.stringify([id, tool, params]);
export function keepApproval(call, approved) {
    const { approvals } = shared();
    for (const [key, { at }] of approvals)
        if (Date.now() - at > FRESH_MS)
            approvals.delete(key);
    approvals.set(keyOf(call), { approved, at: Date.now() });
}
export function takeApproval(call) {
    const { approvals } = shared();
    const approval = approvals.size ? approvals.get(keyOf(call)) : undefined;
    if (!approval)
        return undefined;
    approvals.delete(keyOf(call));
    return Date.now() - approval.at <= FRESH_MS ? approval.approved : undefined;
}
