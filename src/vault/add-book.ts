import { createHash } from "node:crypto";
import type { Book, Manuscript } from "../book/book.ts";
import { fold } from "../book/words.ts";
import { listBooks, loadBook, saveBook } from "./books.ts";
import { withLock } from "./locks.ts";
import type { Vault } from "./vault.ts";

export type ImportStatus = "added" | "unchanged" | "updated" | "revised";

export function addBook(
  vault: Vault,
  { text, chapters, title, author, language, words }: Manuscript,
  { source, now }: { source: string; now: Date },
): Promise<{ book: Book; status: ImportStatus }> {
  const fingerprint = createHash("sha256").update(text).update(JSON.stringify(chapters)).digest("hex").slice(0, 32);
  return withLock(vault, "books", () => {
    const books = listBooks(vault);
    const same = books.find((book) => book.fingerprint === fingerprint);
    if (same) return { book: loadBook(vault, same), status: "unchanged" };
    const stem = fold(title)
      .replace(/[^\p{L}\p{N}]+/gu, "-")
      .slice(0, 60);
    const id = books.some((book) => book.id === stem) ? `${stem}-${books.length + 1}` : stem;
    const importedAt = now.toISOString();
    const record = { id, revision: 1, fingerprint, title, author, language, words, chapters, source, importedAt };
    saveBook(vault, record, text);
    return { book: loadBook(vault, record), status: "added" };
  });
}
