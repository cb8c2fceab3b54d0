import { type Params } from "../../guard/calls.ts";
import type { Objection } from "../../guard/decision.ts";
import { type Estimate } from "../../model/usage.ts";
import type { Context } from "../context.ts";
import type { Operation } from "../operation.ts";
/** A request from a chat or a tool. `estimate` runs it for its estimate alone. */
export interface Request {
    operation: Operation;
    input: Params;
    estimate(): Promise<Estimate | undefined>;
}
/** The policy for narrative calls. The hook and the engine both go by it, so no door differs from another. */
export declare function objectionsTo(request: Request, context: Context): Promise<Objection[]>;
/** Refuses what is objected to and was not approved. Only the hook can ask, so here a question is a refusal too. */
export declare function enforce(request: Request, context: Context): Promise<void>;
