import { type TObject, type TProperties } from "@sinclair/typebox";
/** An operation's input. Unknown fields are refused, so that a misspelt `upto` cannot spoil a book. */
export declare function inputOf<Fields extends TProperties>(fields: Fields): TObject<Fields>;
export declare const bookField: import("@sinclair/typebox").TString;
export declare const readerField: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
/** For every operation that shows something of a book. */
export declare const horizonFields: {
    upto: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TUnion<[import("@sinclair/typebox").TInteger, import("@sinclair/typebox").TString]>>;
    reader: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
};
