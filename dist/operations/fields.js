import { Type } from "@sinclair/typebox";
/** An operation's input. Unknown fields are refused, so that a misspelt `upto` cannot spoil a book. */
export function inputOf(fields) {
    return Type.Object(fields, { additionalProperties: false });
}
export const bookField = Type.String({
    minLength: 1,
    description: "A book's id, or any part of its title that fits only one",
});
export const readerField = Type.Optional(Type.String({
    minLength: 1,
    maxLength: 100,
    description: "Whose bookmark applies, such as telegram:1001. Default: whoever asks",
}));
/** For every operation that shows something of a book. */
export const horizonFields = {
    upto: Type.Optional(Type.Union([Type.Integer({ minimum: 0 }), Type.String({ minLength: 1 })], {
        description: "Show nothing past this place: ch:12, 35%, a position, bookmark or end. Default: the reader's bookmark, else the end",
    })),
    reader: readerField,
};
