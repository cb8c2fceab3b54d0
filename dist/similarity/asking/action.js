import { Type } from "@sinclair/typebox";
import { renderPrompt } from "../../model/prompt.js";
import { kept } from "../cache.js";
import { hashOf } from "../story.js";
import { PROSE_KIND, profileOf } from "../text/profile.js";
import { outlineOf } from "./outline.js";
const Action = Type.Object({
    steps: Type.Array(Type.String({ minLength: 1, maxLength: 240 }), { minItems: 1, maxItems: 10 }),
});
export async function actionQuestion(workshop, story) {
    const prompt = renderPrompt("similarity-action", { story: await outlineOf(workshop, story) });
    return { prompt, schema: Action, maxOutputTokens: 500, expectedOutputTokens: 150, book: story.book?.id };
}
/** The centred vector of the story's course of action. Any name that the model lets slip is taken out. */
export async function actionVector(workshop, model, story) {
    const { vault, encoder } = workshop.tools;
    const { steps } = await model.ask(await actionQuestion(workshop, story));
    const prose = await kept(vault, story, `action-${hashOf(steps.join("\n"))}.${PROSE_KIND}`, async () => (await import("../text/prose.js")).encodeProse(steps.map((step) => [step]), encoder));
    return profileOf(prose, await workshop.centre()).meaning?.gist;
}
