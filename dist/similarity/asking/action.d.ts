import type { Model } from "../../model/model.ts";
import type { Question } from "../../model/question.ts";
import { type Story } from "../story.ts";
import type { Workshop } from "../workshop.ts";
declare const Action: import("@sinclair/typebox").TObject<{
    steps: import("@sinclair/typebox").TArray<import("@sinclair/typebox").TString>;
}>;
export declare function actionQuestion(workshop: Workshop, story: Story): Promise<Question<typeof Action>>;
/** The centred vector of the story's course of action. Any name that the model lets slip is taken out. */
export declare function actionVector(workshop: Workshop, model: Model, story: Story): Promise<Float32Array | undefined>;
export {};
