import { NarrativeError } from "../errors.ts";
import { clip } from "../wording.ts";
import type { Operation } from "./operation.ts";

/** All that a door needs in order to offer an operation. It is plain data. */
export interface Outline
  extends Pick<
    Operation,
    "name" | "description" | "input" | "positional" | "attachment" | "examples" | "tool" | "commands"
  > {
  /** Its heading in help. */
  section: string;
}

export function findIn<Entry extends { name: string }>(entries: readonly Entry[], name: string): Entry {
  const entry = entries.find((candidate) => candidate.name === name);
  if (entry) return entry;
  const names = entries.map((candidate) => candidate.name).join(", ");
  throw new NarrativeError("invalid_input", `There is no operation "${clip(name, 40)}".`, `Choose one of: ${names}.`);
}
