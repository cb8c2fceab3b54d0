import type { Static } from "@sinclair/typebox";
import { NarrativeError } from "../errors.ts";
import { clip } from "../wording.ts";
import { answersOperations } from "./answers.ts";
import { auditOperations } from "./audit.ts";
import { bookmarkOperations } from "./bookmark.ts";
import { booksOperations } from "./books.ts";
import { castOperations } from "./cast.ts";
import { contractsOperations } from "./contracts.ts";
import { essayOperations } from "./essay.ts";
import { graphOperations } from "./graph.ts";
import { guardOperations } from "./guard.ts";
import { jobsOperations } from "./jobs.ts";
import type { Operation } from "./operation.ts";
import { pacingOperations } from "./pacing.ts";
import { picturesOperations } from "./pictures.ts";
import { readingOperations } from "./reading.ts";
import { searchOperations } from "./search.ts";
import { similarityOperations } from "./similarity.ts";
import { wikiOperations } from "./wiki.ts";

const declared = [
  ...booksOperations,
  ...searchOperations,
  ...castOperations,
  ...graphOperations,
  ...bookmarkOperations,
  ...answersOperations,
  ...picturesOperations,
  ...readingOperations,
  ...pacingOperations,
  ...auditOperations,
  ...similarityOperations,
  ...guardOperations,
  ...wikiOperations,
  ...essayOperations,
  ...contractsOperations,
  ...jobsOperations,
] as const;

type Declared = (typeof declared)[number];
export type OperationName = Declared["name"];
export type InputOf<Name extends OperationName> = Static<Extract<Declared, { name: Name }>["input"]>;
export type ResultOf<Name extends OperationName> = Awaited<ReturnType<Extract<Declared, { name: Name }>["run"]>>;

export const catalogue: readonly Operation[] = declared;

export function findOperation(name: string): Operation {
  const operation = catalogue.find((candidate) => candidate.name === name);
  if (operation) return operation;
  const names = catalogue.map((candidate) => candidate.name).join(", ");
  throw new NarrativeError("invalid_input", `There is no operation "${clip(name, 40)}".`, `Choose one of: ${names}.`);
}
