import { storySpan } from "../../book/book.js";
import { describeHorizon, resolveHorizon } from "../../book/position.js";
import { NarrativeError } from "../../errors.js";
import { bookToldBy } from "../../guard/layout.js";
import { firstPartWay, Sources } from "../../guard/part-way.js";
import { realPath, wayDown } from "../../guard/paths.js";
import { hasBookmark, readBookmark } from "../../vault/bookmarks.js";
import { listBooks, loadBook } from "../../vault/books.js";
import { clip } from "../../wording.js";
import { positionOf } from "../books/bookmark.js";
import { readablePath } from "../paths.js";
import { passes, readerOf } from "../view.js";
/** "I have read on to chapter 12" should need no approval, but a leap, or one step after another, is a way round `upto`. */
const FREE_STEP = { shareOfStory: 0.25, afterMs: 5 * 60_000 };
/** A place that the book lacks is the operation's to refuse. */
async function unlessInvalid(find) {
    try {
        return await find();
    }
    catch (error) {
        if (error instanceof NarrativeError)
            return undefined;
        throw error;
    }
}
async function leapOf(input, book, mark, now) {
    const { start, end } = storySpan(book);
    if (input.clear)
        return end;
    const target = input.place === undefined ? undefined : await unlessInvalid(() => positionOf(book, input.place));
    if (target === undefined)
        return undefined;
    const small = target < end && target - mark.position <= (end - start) * FREE_STEP.shareOfStory;
    return small && now.getTime() - Date.parse(mark.updatedAt) >= FREE_STEP.afterMs ? undefined : target;
}
function spoiling(operation, input, book, from, to, { caller }) {
    const [title, place, target] = [
        clip(book.title, 80),
        describeHorizon(book, from).label,
        describeHorizon(book, to).label,
    ];
    const moving = input.clear || input.place !== undefined;
    const reason = `This would ${moving ? "move the bookmark" : "go"} past the reader's place in ${title}, ${place}, to ${target}.`;
    const typed = moving
        ? `/narrative bookmark ${book.id} ${input.clear ? "--clear" : clip(String(input.place), 60)}`
        : `/narrative ${operation.name} … --upto ${to >= storySpan(book).end ? "end" : to}`;
    const instead = moving ? "Leave the bookmark where it is." : 'Leave "upto" out, or name the one book that is meant.';
    const way = caller.unattended ? "Nobody is here to approve it." : `If the reader wants it, they can type: ${typed}`;
    const question = `${moving ? "Move the bookmark in" : "Show"} ${title} ${moving ? "to" : "up to"} ${target}? The bookmark is at ${place}.`;
    // The host shows approvals to the owner, who cannot agree to spoilers for someone else.
    return { rule: "spoilers", reason, remedy: `${instead} ${way}`, ...(caller.owner && { question }) };
}
/** Where an agent asks for more of a book than its reader has read, by `upto` or by moving the bookmark. */
export async function spoilersIn(operation, input, subjects, context) {
    const { vault } = context;
    const reader = readerOf(context, input);
    const upto = input.upto;
    const others = subjects.open && upto !== undefined ? listBooks(vault).map((record) => ({ record, upto })) : [];
    const objections = new Map();
    for (const { record, upto: asked } of [...subjects.books, ...others]) {
        if (asked === undefined && input.place === undefined && !input.clear)
            continue;
        const book = hasBookmark(vault, record, reader) ? loadBook(vault, record) : undefined;
        const mark = book && readBookmark(vault, book, reader);
        if (!book || !mark)
            continue;
        const target = await (asked === undefined
            ? leapOf(input, book, mark, context.now())
            : unlessInvalid(() => resolveHorizon(book, asked, mark.position)));
        if (target === undefined || !passes(book, mark.position, target))
            continue;
        objections.set(book.id, spoiling(operation, input, book, mark.position, target, context));
    }
    return [...objections.values()];
}
/** A file has no bookmark, so a book that is part read must be named as a book. */
export function sourcesIn(input, { files }, context) {
    const { vault, caller } = context;
    if (!files.length)
        return [];
    const sources = new Sources(vault);
    sources.refresh();
    return files.flatMap(({ path, imported }) => {
        const real = readablePath(caller, path);
        const home = bookToldBy(wayDown(realPath(vault.root), real) ?? "");
        const ids = [home ?? [], imported ? [] : sources.booksFrom(real)].flat();
        const book = firstPartWay(vault, ids, [readerOf(context, input)]);
        if (!book)
            return [];
        const reason = `${clip(path, 120)} tells all of ${clip(book.title, 80)}, which is only part read.`;
        return [{ rule: "peeking", reason, remedy: `Name it as the book "${book.id}", so that the bookmark applies.` }];
    });
}
