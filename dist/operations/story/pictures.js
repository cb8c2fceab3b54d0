import { extname } from "node:path";
import { Type } from "@sinclair/typebox";
import { NarrativeError } from "../../errors.js";
import { exportPicture, keepPicture, pictureName } from "../../pictures/files.js";
import { FILE_TYPES, FORMATS } from "../../pictures/formats.js";
import { bookField, horizonFields, inputOf } from "../fields.js";
import { defineOperation } from "../operation.js";
import { absolutePath } from "../paths.js";
import { titleUpTo, viewOf } from "../view.js";
const WHAT_IT_IS = {
    page: "a page to open in a browser, with the character web, the timeline, emotional arcs and themes",
    png: "the character web",
    json: "the story graph as JSON",
    graphml: "the story graph as GraphML",
};
function destinationOf({ door, folder }, out) {
    if (out === undefined)
        return undefined;
    if (door === "cli" || door === "library")
        return absolutePath(folder, out);
    throw new NarrativeError("forbidden", "A picture's path can be chosen only at the terminal.", 'Leave "out" out.');
}
function defaultFormat({ route }, out = "") {
    const named = FORMATS.find((format) => FILE_TYPES[format].extension === extname(out).toLowerCase());
    return named ?? (route ? "png" : "page");
}
/** OpenClaw lets a tool attach no HTML or XML, though it sends both in answer to a person's own command. */
function commandFor({ door, route }, book, format, upto) {
    if (door !== "tool" || !route || format === "png" || format === "json")
        return undefined;
    return `/narrative picture ${book} --format ${format}${upto === undefined ? "" : ` --upto ${upto}`}`;
}
const picture = defineOperation({
    name: "picture",
    description: "Draw a book's story, up to the reader's place. The format png is the character web; page is an HTML file with a slider through the book, a timeline, emotional arcs, themes and quotations; json and graphml export the graph. In a chat a png or json is sent to the user; for the others, pass on the command that comes back.",
    input: inputOf({
        book: bookField,
        format: Type.Optional(Type.Union(FORMATS.map((format) => Type.Literal(format)), { description: "What to make. Default: png in a chat, else page" })),
        out: Type.Optional(Type.String({
            minLength: 1,
            description: "At the terminal only: the file or folder to write to. Default: the book's folder in the vault",
        })),
        ...horizonFields,
    }),
    positional: ["book"],
    examples: ["picture emma", "picture emma --format png --upto ch:12", "picture emma --format graphml"],
    tool: true,
    async run(input, context) {
        const { vault, caller } = context;
        const out = destinationOf(caller, input.out);
        const format = input.format ?? defaultFormat(caller, out);
        const { book, horizon } = viewOf(context, input);
        const [{ graphAt }, { pictureOf }] = await Promise.all([
            import("../../graph/graph.js"),
            import("../../pictures/picture.js"),
        ]);
        context.progress({ step: "Drawing" });
        const { content, notice } = await pictureOf({ vault, book, horizon, graphAt: (at) => graphAt(vault, book, at) }, format);
        const name = pictureName(book, horizon.position, format);
        const path = out ? exportPicture(out, name, content) : keepPicture(vault, book, name, content);
        const command = commandFor(caller, book.id, format, input.upto === undefined ? undefined : horizon.position);
        return {
            book: book.id,
            title: book.title,
            horizon,
            format,
            path,
            ...(notice && { notice }),
            ...(command && { command }),
        };
    },
    render({ title, horizon, format, path, notice, command }) {
        const where = command ? `A tool cannot attach this file. The user gets it by sending: ${command}` : path;
        return [`${titleUpTo(title, horizon)}: ${WHAT_IT_IS[format]}.`, notice, where].filter(Boolean).join("\n");
    },
    files: ({ path, command }) => (command ? [] : [path]),
});
export const picturesOperations = [picture];
