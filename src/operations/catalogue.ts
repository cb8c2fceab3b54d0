import type { Static } from "@sinclair/typebox";
import { TOOL_PREFIX } from "../guard/calls.ts";
import { answersOperations } from "./answers.ts";
import { auditOperations } from "./audit.ts";
import { bookmarkOperations } from "./bookmark.ts";
import { booksOperations } from "./books.ts";
import { castOperations } from "./cast.ts";
import { contractsOperations } from "./contracts.ts";
import { doctor } from "./doctor.ts";
import { essayOperations } from "./essay.ts";
import { graphOperations } from "./graph.ts";
import { guardOperations } from "./guard.ts";
import { jobsOperations } from "./jobs.ts";
import type { Operation } from "./operation.ts";
import { findIn } from "./outline.ts";
import { pacingOperations } from "./pacing.ts";
import { picturesOperations } from "./pictures.ts";
import { readingOperations } from "./reading.ts";
import { searchOperations } from "./search.ts";
import { similarityOperations } from "./similarity.ts";
import { wikiOperations } from "./wiki.ts";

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
