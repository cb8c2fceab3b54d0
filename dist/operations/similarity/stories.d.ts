import { type Static } from "@sinclair/typebox";
import { type Upto } from "../../book/position.ts";
import { type Story } from "../../similarity/story.ts";
import type { Context } from "../context.ts";
declare const StorySource: import("@sinclair/typebox").TObject<{
    book: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    path: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    text: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    upto: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TUnion<[import("@sinclair/typebox").TInteger, import("@sinclair/typebox").TString]>>;
}>;
type Source = Static<typeof StorySource>;
declare const StoryInput: import("@sinclair/typebox").TUnion<[import("@sinclair/typebox").TString, import("@sinclair/typebox").TObject<{
    book: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    path: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    text: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    upto: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TUnion<[import("@sinclair/typebox").TInteger, import("@sinclair/typebox").TString]>>;
}>]>;
export declare const storyField: (what: string) => typeof StoryInput;
interface Place {
    upto?: Upto;
    reader?: string;
}
/** `label` is the title of a text that has none of its own. */
export declare function storyOf(context: Context, given: string | Source, label: string, place: Place): Promise<Story>;
export declare function storiesOf(context: Context, given: readonly (string | Source)[], place: Place): Promise<Story[]>;
/** Every book that the reader has not marked as unread, each as far as their bookmark. */
export declare function libraryOf(context: Context, { reader }: Place): Story[];
export {};
