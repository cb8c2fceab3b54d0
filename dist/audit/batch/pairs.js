import { Type } from "@sinclair/typebox";
import { Check } from "@sinclair/typebox/value";
import { NarrativeError } from "../../errors.js";
import { labelOf } from "./table.js";
const Pair = Type.Object({ book: Type.String(), true_claim: Type.String(), false_claim: Type.String() });
const Single = Type.Object({
    book: Type.String(),
    claim: Type.String(),
    label: Type.Union([Type.Boolean(), Type.Number(), Type.String()]),
    pair: Type.Optional(Type.Union([Type.Number(), Type.String()])),
});
function parsed(line) {
    try {
        return JSON.parse(line);
    }
    catch {
        return undefined;
    }
}
/** JSON Lines: a true claim and a false one on each line, or one labelled claim that `pair` may tie to its twin. */
export function rowsOfPairs(text) {
    return text.split(/\r\n?|\n/).flatMap((line, at) => {
        if (!line.trim())
            return [];
        const [record, id] = [parsed(line), `${at + 1}`];
        if (Check(Pair, record)) {
            return [
                { id: `${id}-true`, book: record.book, backstory: record.true_claim, label: "consistent", pair: id },
                { id: `${id}-false`, book: record.book, backstory: record.false_claim, label: "inconsistent", pair: id },
            ];
        }
        if (Check(Single, record)) {
            const pair = record.pair === undefined ? undefined : `${record.book} ${record.pair}`;
            return [{ id, book: record.book, backstory: record.claim, pair, ...labelOf(String(record.label)) }];
        }
        throw new NarrativeError("invalid_input", `It has no claim on line ${id}.`, "Each line is a JSON object with book, true_claim and false_claim, or with book, claim and label.");
    });
}
