import type { Details, Draft } from "./draft.ts";
/** Takes off Project Gutenberg's header, credits and licence, old style or new, and keeps what they say of the book. */
export declare function withoutGutenberg<T extends Draft>(draft: T): T & {
    banner: Details;
};
