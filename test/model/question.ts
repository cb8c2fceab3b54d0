import { Type } from "@sinclair/typebox";
import { fillTemplate } from "../../src/model/prompt.ts";
import type { Question } from "../../src/model/question.ts";

const TEMPLATE = "# System\nSay who acts in the passage.\n\n# User\n{{passage}}";

export const WhoSchema = Type.Object({
  name: Type.String({ minLength: 1 }),
  quotes: Type.Optional(Type.Array(Type.String(), { maxItems: 3 })),
});

export function who(passage = "Mara rang the bell.", more: Partial<Question<typeof WhoSchema>> = {}) {
  return { prompt: fillTemplate("who", TEMPLATE, { passage }), schema: WhoSchema, maxOutputTokens: 100, ...more };
}

export const MARA = { name: "Mara" };
