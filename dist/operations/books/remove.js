import { Type } from "@sinclair/typebox";
import { NarrativeError } from "../../errors.js";
import { comparable, findBook } from "../../vault/books.js";
import { clip } from "../../wording.js";
import { inputOf } from "../fields.js";
import { defineOperation } from "../operation.js";
import { indexOf } from "../search-index.js";
export const remove = defineOperation({
    name: "remove",
    description: "Delete a book from the vault, with its notes and every reader's bookmark. The file that it was imported from stays.",
    input: inputOf({
        book: Type.String({ minLength: 1, description: "The book's id or its whole title" }),
        confirm: Type.Optional(Type.Boolean({ description: "Really delete it. This cannot be undone" })),
    }),
    positional: ["book"],
    examples: ["remove emma --confirm"],
    tool: true,
    async run({ book: name, confirm }, context) {
        const { vault, caller } = context;
        if (!caller.owner)
            throw new NarrativeError("forbidden", "Only the owner may remove a book.", "Ask them to.");
        const { id, title } = findBook(vault, name);
        const loss = `would delete ${title} (${id}) with its notes and bookmarks`;
        if (name !== id && comparable(name) !== comparable(title)) {
            const reason = `"${clip(name, 60)}" is only part of a title, and ${loss}.`;
            throw new NarrativeError("ambiguous", reason, `If you mean that, name it as ${id} and give "confirm".`);
        }
        if (!confirm)
            throw new NarrativeError("invalid_input", `This ${loss}.`, 'To do so, give "confirm" (--confirm).');
        const { removeBook } = await import("../../vault/add-book.js");
        await removeBook(vault, id);
        await (await indexOf(context)).drop(id);
        return { id, title };
    },
    render: ({ id, title }) => `Removed ${title} (${id}).`,
});
