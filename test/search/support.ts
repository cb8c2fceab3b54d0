import { onTestFinished } from "vitest";
import type { Book } from "../../src/book/book.ts";
import { embedderFor } from "../../src/search/embedders.ts";
import { SearchIndex } from "../../src/search/search-index.ts";
import { Vault } from "../../src/vault/vault.ts";
import { scratchFolder } from "../support/scratch.ts";

export function scratchIndex(embedder = embedderFor(), root = scratchFolder(), now = () => new Date()) {
  const index = new SearchIndex(new Vault(root), embedder, now);
  onTestFinished(() => index.close());
  const search = (book: Book, text: string, horizon = book.text.length, aliases: string[][] = []) =>
    index.search([{ book, horizon }], { text, aliases, limit: 5 });
  /** The best sentence of each hit. */
  const find = async (...given: Parameters<typeof search>) =>
    (await search(...given)).hits.map((hit) => hit.focus.text);
  return { index, root, search, find };
}
