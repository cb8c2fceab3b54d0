import { type Static } from "@sinclair/typebox";
/** What chooses a reading session, whoever does the reading. */
export declare const sessionFields: {
    upto: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TUnion<[import("@sinclair/typebox").TInteger, import("@sinclair/typebox").TString]>>;
    reader: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    book: import("@sinclair/typebox").TString;
    lens: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    mind: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    chunkWords: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TInteger>;
    again: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TBoolean>;
};
declare const sessionInput: import("@sinclair/typebox").TObject<{
    upto: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TUnion<[import("@sinclair/typebox").TInteger, import("@sinclair/typebox").TString]>>;
    reader: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    book: import("@sinclair/typebox").TString;
    lens: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    mind: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    chunkWords: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TInteger>;
    again: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TBoolean>;
}>;
export type SessionInput = Omit<Static<typeof sessionInput>, "book">;
export {};
