import type { Horizon } from "../../book/position.ts";
import { type Quote } from "../../book/quote.ts";
import type { Presence } from "../../cast/portrait.ts";
import type { Gender } from "../../cast/types.ts";
export interface CharacterEntry {
    id: string;
    name: string;
    names: {
        name: string;
        mentions: number;
    }[];
    gender: Gender;
    narrator: boolean;
    mentions: number;
    firstAppearance: Quote;
    presence: Presence[];
    /** Only when one name was asked about. */
    descriptions?: Quote[];
}
export interface CharactersResult {
    book: string;
    title: string;
    horizon: Horizon;
    analyser: "built-in";
    /** How many there are up to the horizon, whatever the limit. */
    total: number;
    characters: CharacterEntry[];
    /** Why there are none, where there are none. */
    notice?: string;
}
/** The same words whether the name comes later or never. */
export declare function unknownName(name: string, horizon: Horizon): string;
export declare const characters: import("../operation.ts").Operation<"characters", import("@sinclair/typebox").TObject<{
    upto: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TUnion<[import("@sinclair/typebox").TInteger, import("@sinclair/typebox").TString]>>;
    reader: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    book: import("@sinclair/typebox").TString;
    name: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    limit: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TInteger>;
}>, CharactersResult>;
