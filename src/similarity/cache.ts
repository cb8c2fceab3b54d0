import { bookFolder } from "../vault/books.ts";
import { unlessDamaged } from "../vault/damage.ts";
import { keepNewest } from "../vault/prune.ts";
import type { Vault } from "../vault/vault.ts";
import type { Story } from "./story.ts";

const MOST_KEPT_A_BOOK = 24;

/** A book's records lie in its own folder, so that they are removed with it. */
const folderOf = ({ book }: Story): string => (book ? `${bookFolder(book.id)}/derived/similarity` : "similarity/cache");
const fileOf = (story: Story, kind: string): string => `${folderOf(story)}/${story.key}.${kind}.json`;

/** A damaged record is as good as none, where it can be worked out again. */
export const readRecord = <T>(vault: Vault, file: string): T | undefined =>
  unlessDamaged(() => vault.readJson<T>(file));

export const isKept = (vault: Vault, story: Story, kind: string): boolean => vault.has(fileOf(story, kind));

/** `kind` carries a version, so that a record of an older kind is never read. */
export async function kept<T>(vault: Vault, story: Story, kind: string, make: () => Promise<T>): Promise<T> {
  if (!story.lasting) return make();
  const stored = readRecord<T>(vault, fileOf(story, kind));
  if (stored) return stored;
  const made = await make();
  vault.writeJson(fileOf(story, kind), made);
  if (story.book) keepNewest(vault, folderOf(story), MOST_KEPT_A_BOOK);
  return made;
}

/** Works something out once for each story. */
export function oncePerStory<T>(make: (story: Story) => Promise<T>): (story: Story) => Promise<T> {
  const made = new Map<string, Promise<T>>();
  return (story) => {
    const result = made.get(story.key) ?? make(story);
    made.set(story.key, result);
    return result;
  };
}
