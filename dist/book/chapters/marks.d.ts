import { type Convention, type Spot, type Survey } from "./survey.ts";
/** An "extra" is story outside the count of chapters, such as a prologue. */
type MarkRole = "chapter" | "part" | "extra" | "front" | "back";
/** A heading that the chapter table will use. */
export interface Mark {
    spot: Spot;
    role: MarkRole;
    /** The title that a bare "Chapter 3" has in the paragraph below it. */
    subtitle?: Spot;
    /** How much text lies under it. */
    size: number;
}
/** Less than this before the first chapter is a title page or a note, not the opening of the story. */
export declare const SHORTEST_OPENING = 1500;
/** The chapters' headings with all that stands around them: parts, prologues, front matter and back matter. */
export declare function marksAround({ heads, chosen }: Convention, survey: Survey, listed: Set<Spot>): Mark[];
export {};
