import type { Static } from "@sinclair/typebox";
import { TOOL_PREFIX } from "../guard/calls.ts";
import { auditOperations } from "./audit/audit.ts";
import { bookmarkOperations } from "./books/bookmark.ts";
import { booksOperations } from "./books/books.ts";
import { contractsOperations } from "./contracts/contracts.ts";
import { guardOperations } from "./guard/guard.ts";
import { essayOperations } from "./notes/essay.ts";
import { wikiOperations } from "./notes/wiki.ts";
import type { Operation } from "./operation.ts";
import { findIn } from "./outline.ts";
import { pacingOperations } from "./pacing/pacing.ts";
import { readingOperations } from "./reading/reading.ts";
import { similarityOperations } from "./similarity/similarity.ts";
import { answersOperations } from "./story/answers.ts";
import { castOperations } from "./story/cast.ts";
import { graphOperations } from "./story/graph.ts";
import { picturesOperations } from "./story/pictures.ts";
import { searchOperations } from "./story/search.ts";
import { doctor } from "./upkeep/doctor.ts";
import { jobsOperations } from "./upkeep/jobs.ts";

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
} as const;

type Declared = (typeof declared)[keyof typeof declared][number];
export type OperationName = Declared["name"];
export type InputOf<Name extends OperationName> = Static<Extract<Declared, { name: Name }>["input"]>;
export type ResultOf<Name extends OperationName> = Awaited<ReturnType<Extract<Declared, { name: Name }>["run"]>>;

export const sections: Readonly<Record<string, readonly Operation[]>> = declared;
export const catalogue: readonly Operation[] = Object.values(sections).flat();

export const toolNames: readonly string[] = catalogue.flatMap(({ tool, name }) => (tool ? TOOL_PREFIX + name : []));

export const findOperation = (name: string): Operation => findIn(catalogue, name);
