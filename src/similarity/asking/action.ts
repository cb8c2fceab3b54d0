import { Type } from "@sinclair/typebox";
import type { Model } from "../../model/model.ts";
import { renderPrompt } from "../../model/prompt.ts";
import type { Question } from "../../model/question.ts";
import { kept } from "../cache.ts";
import { hashOf, type Story } from "../story.ts";
import { PROSE_KIND, profileOf } from "../text/profile.ts";
import type { Workshop } from "../workshop.ts";
import { outlineOf } from "./outline.ts";

const Action = Type.Object({
  steps: Type.Array(Type.String({ minLength: 1, maxLength: 240 }), { minItems: 1, maxItems: 10 }),
});

export async function actionQuestion(workshop: Workshop, story: Story): Promise<Question<typeof Action>> {
  const prompt = renderPrompt("similarity-action", { story: await outlineOf(workshop, story) });
  return { prompt, schema: Action, maxOutputTokens: 500, expectedOutputTokens: 150, book: story.book?.id };
}

/** The centred vector of the story's course of action. Any name that the model lets slip is taken out. */
export async function actionVector(workshop: Workshop, model: Model, story: Story): Promise<Float32Array | undefined> {
  const { vault, encoder } = workshop.tools;
  const { steps } = await model.ask(await actionQuestion(workshop, story));
  const prose = await kept(vault, story, `action-${hashOf(steps.join("\n"))}.${PROSE_KIND}`, async () =>
    (await import("../text/prose.ts")).encodeProse(
      steps.map((step) => [step]),
      encoder,
    ),
  );
  return profileOf(prose, await workshop.centre()).meaning?.gist;
}
