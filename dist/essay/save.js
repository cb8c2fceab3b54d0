import { fileStem } from "../common/file-stem.js";
import { bookFolder } from "../vault/books.js";
import { formatNote } from "../vault/front-matter.js";
import { pageOf } from "./page.js";
const LONGEST_NAME = 50;
/** `book`, `upto` and `revision` keep the note from readers who have not got so far. */
function frontMatterOf({ title, subjects }, details) {
    const books = subjects.map(({ book, horizon }) => ({
        book: book.id,
        upto: horizon.position,
        revision: book.revision,
    }));
    return { title, type: "essay", ...details, ...(books.length === 1 ? books[0] : { books }) };
}
/** Never writes over another essay, or over one that its owner has edited: it takes the next free number. */
export function saveEssay(vault, essay, markdown, details) {
    const [first, ...others] = essay.subjects;
    const folder = first && !others.length ? `${bookFolder(first.book.id)}/essays` : "essays";
    const name = fileStem(details.theme, LONGEST_NAME);
    const note = formatNote({ data: frontMatterOf(essay, details), body: `\n${markdown}` });
    for (let number = 1;; number++) {
        const stem = `${folder}/on-${name}${number > 1 ? `-${number}` : ""}`;
        if ((vault.readText(`${stem}.md`) ?? note) !== note)
            continue;
        return { markdown: vault.write(`${stem}.md`, note), html: vault.write(`${stem}.html`, pageOf(essay)) };
    }
}
