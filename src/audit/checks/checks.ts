import type { Sources } from "../../answers/sources.ts";
import type { Finding } from "../types.ts";
import { checkEchoes } from "./echoes.ts";
import { checkKinship } from "./kinship.ts";
import { checkLife } from "./life.ts";
import { statementOf } from "./statement.ts";

/** A contradiction that code alone can see, in English. Each check is narrow, and silent when it is unsure. */
export function checkInCode(sources: Sources, claim: string): Finding | undefined {
  const statement = statementOf(sources.cast, claim);
  return (
    checkKinship(sources, claim) ?? (statement && (checkLife(sources, statement) ?? checkEchoes(sources, statement)))
  );
}
