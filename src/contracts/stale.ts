import { listOf } from "../wording.ts";
import type { Comparison } from "./drift.ts";
import type { Contract } from "./read.ts";
import type { Finding } from "./rules.ts";

/** For a manuscript that no longer has the contract's fingerprint: a finding for each module that it affects, by id. */
export function staleFindings({ entries }: Contract, { placed, removed }: Comparison): Map<string, Finding> {
  const what = new Map<string | undefined, string>(removed.map(({ id }) => [id, "It is no longer in the manuscript."]));
  let neighbour = entries[0]?.id;
  for (const { id, kinds } of placed) {
    const isNew = kinds.includes("added") || kinds.includes("restored");
    if (!isNew) neighbour = id;
    if (isNew && !what.has(neighbour)) what.set(neighbour, "The manuscript has a new module beside it.");
    else if (!isNew && kinds.length) what.set(id, `It was ${listOf(kinds)} after the contract was made.`);
  }
  if (!what.size) what.set(entries[0]?.id, "The manuscript has changed, here or elsewhere.");
  return new Map(
    [...what].map(([id = "", message]) => [
      id,
      { rule: "source_changed", severity: "FAIL", message: `${message} Run "sync".` },
    ]),
  );
}
