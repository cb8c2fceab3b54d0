import type { Model } from "../model/model.ts";
import type { Context } from "./context.ts";
/** For every operation that can do its work, or some of it, with no model. */
export declare const builtInField: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TBoolean>;
export declare const modelUnless: (context: Context, { builtIn }: {
    builtIn?: boolean;
}) => Promise<Model | undefined>;
