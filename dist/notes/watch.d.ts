export interface Listener {
    /** Called once the watch is set, since what happened until then was missed, and after every change. */
    changed(): void;
    ready?(): void;
    failed(error: unknown): void;
}
/** Tells of edits, renames and deletions of notes, and returns the function that stops it. It keeps no process alive. */
export declare function watchNotes(root: string, { changed, ready, failed }: Listener): () => Promise<void>;
