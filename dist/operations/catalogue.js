import { TOOL_PREFIX } from "../guard/calls.js";
import { auditOperations } from "./audit/audit.js";
import { bookmarkOperations } from "./books/bookmark.js";
import { booksOperations } from "./books/books.js";
import { contractsOperations } from "./contracts/contracts.js";
import { guardOperations } from "./guard/guard.js";
import { essayOperations } from "./notes/essay.js";
import { wikiOperations } from "./notes/wiki.js";
import { findIn } from "./outline.js";
import { pacingOperations } from "./pacing/pacing.js";
import { readingOperations } from "./reading/reading.js";
import { similarityOperations } from "./similarity/similarity.js";
import { answersOperations } from "./story/answers.js";
import { castOperations } from "./story/cast.js";
import { graphOperations } from "./story/graph.js";
import { picturesOperations } from "./story/pictures.js";
import { searchOperations } from "./story/search.js";
import { doctor } from "./upkeep/doctor.js";
import { jobsOperations } from "./upkeep/jobs.js";
/** Under the headings that help and the docs show them by. */
const declared = {
    Books: [...booksOperations, ...bookmarkOperations],
    Story: [...searchOperations, ...castOperations, ...graphOperations, ...answersOperations, ...picturesOperations],
    "Daily reading": pacingOperations,
    "Reading in order": readingOperations,
    "Notes and essays": [...wikiOperations, ...essayOperations],
    Manuscripts: [...auditOperations, ...contractsOperations],
    Similarity: similarityOperations,
    Upkeep: [doctor, ...jobsOperations, ...guardOperations],
};
export const sections = declared;
export const catalogue = Object.values(sections).flat();
export const toolNames = catalogue.flatMap(({ tool, name }) => (tool ? TOOL_PREFIX + name : []));
export const findOperation = (name) => findIn(catalogue, name);
