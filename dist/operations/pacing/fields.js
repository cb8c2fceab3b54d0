import { Type } from "@sinclair/typebox";
import { NarrativeError } from "../../errors.js";
import { PORTION_SIZE } from "../../pacing/settings.js";
export const currentBookField = Type.Optional(Type.String({
    minLength: 1,
    maxLength: 300,
    description: "A book's id, or part of its title. Default: the one being read",
}));
/** Each is remembered for that reader and book. */
export const portionFields = {
    size: Type.Optional(Type.Integer({
        minimum: PORTION_SIZE.least,
        maximum: PORTION_SIZE.most,
        description: `Characters in a portion from now on. Default: ${PORTION_SIZE.usual}`,
    })),
    minutes: Type.Optional(Type.Number({ minimum: 0.25, maximum: 30, description: "Minutes of reading in a portion, in place of size" })),
    interpret: Type.Optional(Type.Boolean({ description: "From now on, follow each portion with a model's short modern interpretation" })),
    plain: Type.Optional(Type.Boolean({ description: "From now on, leave the interpretation out" })),
};
export function preferencesIn({ size, minutes, interpret, plain }) {
    if (size !== undefined && minutes !== undefined) {
        throw new NarrativeError("invalid_input", "A portion has a size or a number of minutes.", "Give one of them.");
    }
    return { size, minutes, interpret: plain ? false : interpret };
}
