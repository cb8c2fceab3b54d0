export const quotesIn = (runs) => runs.flatMap((run) => ("quote" in run ? run.quote : []));
export const keyOf = ({ book, start, end }) => `${book} ${start} ${end}`;
/** Each quotation once, in the order of first use. */
export function citationsOf({ blocks }) {
    const quotes = blocks.flatMap((block) => ("runs" in block ? quotesIn(block.runs) : []));
    return [...new Map(quotes.map((quote) => [keyOf(quote), quote])).values()];
}
export function bookOf({ subjects }, { book }) {
    const subject = subjects.find((candidate) => candidate.book.id === book);
    if (!subject)
        throw new Error(`The essay cites "${book}", which is none of its books.`);
    return subject;
}
/** What follows a title in the list of works: `, by Jane Austen; read up to the end of ch. 3 (5%)`. */
export function creditOf({ book, horizon }) {
    return `${book.author ? `, by ${book.author}` : ""}${horizon.whole ? "" : `; read up to ${horizon.label}`}`;
}
