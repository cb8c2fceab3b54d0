import type { Manuscript } from "../../book/book.ts";
import type { Briefing } from "./briefing.ts";
import type { Dropped, Notes } from "./notes.ts";
import type { SectionReply } from "./reply.ts";
/** What the text confirms of a reply. */
export declare function notesFrom(book: Manuscript, briefing: Briefing, reply: SectionReply): {
    notes: Notes;
    dropped: Dropped;
};
