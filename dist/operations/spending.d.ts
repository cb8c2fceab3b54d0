import { Allowance } from "../guard/allowance.ts";
import type { Model } from "../model/model.ts";
import type { Context } from "./context.ts";
/** For every operation that may call a model. The engine applies the limits; `run` answers `estimate`. */
export declare const spendingFields: {
    estimate: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TBoolean>;
    maxTokens: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TInteger>;
    maxUsd: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TNumber>;
};
interface Limits {
    maxTokens?: number;
    maxUsd?: number;
}
/** The daily budget of someone who is not the owner. In a group that reads together, each member has their own. */
export declare function allowanceOf({ vault, settings: { guard }, caller, now }: Context): Allowance | undefined;
export declare function modelForRun(context: Context, limits: Limits): Promise<Model | undefined>;
/** `what` starts the sentence of the error: "Reading a book". */
export declare function requireModel(context: Context, what: string): Promise<Model>;
export {};
