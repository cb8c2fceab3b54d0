import { checkEchoes } from "./echoes.js";
import { checkKinship } from "./kinship.js";
import { checkLife } from "./life.js";
import { statementOf } from "./statement.js";
/** A contradiction that code alone can see, in English. Each check is narrow, and silent when it is unsure. */
export function checkInCode(sources, claim) {
    const statement = statementOf(sources.cast, claim);
    return (checkKinship(sources, claim) ?? (statement && (checkLife(sources, statement) ?? checkEchoes(sources, statement))));
}
