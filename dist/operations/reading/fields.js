import { Type } from "@sinclair/typebox";
import { CHUNK_WORDS } from "../../reading/settings.js";
import { horizonFields, inputOf } from "../fields.js";
/** What chooses a reading session, whoever does the reading. */
export const sessionFields = {
    book: Type.String({
        minLength: 1,
        description: "A book's file, attached or by its path, or the id or title of one in the vault",
    }),
    lens: Type.Optional(Type.String({ maxLength: 500, description: "Whose eyes to read with, such as: a retired detective" })),
    mind: Type.Optional(Type.String({
        pattern: "^[A-Za-z0-9][A-Za-z0-9 _-]{0,59}$",
        description: "The reader-mind that carries a series from book to book: a name of letters, digits and hyphens",
    })),
    chunkWords: Type.Optional(Type.Integer({
        ...CHUNK_WORDS,
        description: "Words in a chunk, from 100 to 30,000. Default: a thirtieth of the book",
    })),
    again: Type.Optional(Type.Boolean({ description: "Start a new session even if this reading is complete" })),
    ...horizonFields,
};
const sessionInput = inputOf(sessionFields);
