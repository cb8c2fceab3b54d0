import { textIn } from "../../notes/syntax.js";
import { observationsIn, relationsIn } from "./statements.js";
export function stated(file) {
    const type = textIn(file.data.type)?.toLowerCase() ?? "note";
    return { ...file, type, observations: observationsIn(file), relations: relationsIn(file) };
}
