import type { BookText } from "./book.ts";
import type { Section } from "./chapters/sections.ts";
import { type Block } from "./draft.ts";
/** Breaks an endless paragraph after sentences, so that it can be divided and cited. */
export declare function inCitableParagraphs(block: Block): Block[];
/** A rule beside a heading, or beside another rule, breaks no scene. */
export declare function withoutIdleBreaks(blocks: Block[]): Block[];
/** Joins the blocks into the canonical text, and turns the sections into spans of it. */
export declare function assemble(blocks: Block[], sections: Section[]): BookText;
