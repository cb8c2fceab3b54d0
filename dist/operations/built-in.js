import { Type } from "@sinclair/typebox";
/** For every operation that can do its work, or some of it, with no model. */
export const builtInField = Type.Optional(Type.Boolean({ description: "Call no model, even if there is one" }));
export const modelUnless = async (context, { builtIn }) => builtIn ? undefined : context.model();
