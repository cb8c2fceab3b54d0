import { Type } from "@sinclair/typebox";
import type { Model } from "../model/model.ts";
import type { Context } from "./context.ts";

/** For every operation that can do its work, or some of it, with no model. */
export const builtInField = Type.Optional(Type.Boolean({ description: "Call no model, even if there is one" }));

export const modelUnless = async (context: Context, { builtIn }: { builtIn?: boolean }): Promise<Model | undefined> =>
  builtIn ? undefined : context.model();
