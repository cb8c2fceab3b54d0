interface ShelfEntry {
    title: string;
    href: string;
    note: string;
}
/** A page of links, one for each book. */
export declare function shelfOf(entries: readonly ShelfEntry[]): string;
export {};
