export function bodyChapters(book) {
    return book.chapters.filter((chapter) => chapter.kind === "body");
}
/** From the first body chapter to the last: the book without its front and back matter. */
export function storySpan(book) {
    const body = bodyChapters(book);
    return { start: body[0]?.start ?? 0, end: (body.at(-1) ?? book.chapters.at(-1))?.end ?? 0 };
}
/** The index of the last item that starts at or before `position`, or -1. Items are in order of their start. */
export function indexAt(items, position) {
    let low = 0;
    let high = items.length;
    while (low < high) {
        const middle = (low + high) >>> 1;
        if ((items[middle]?.start ?? 0) <= position)
            low = middle + 1;
        else
            high = middle;
    }
    return low - 1;
}
export function chapterAt(book, position) {
    return book.chapters[indexAt(book.chapters, position)];
}
