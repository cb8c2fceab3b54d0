import { listOf } from "../wording.js";
/** For a manuscript that no longer has the contract's fingerprint: a finding for each module that it affects, by id. */
export function staleFindings({ entries }, { placed, removed }) {
    const what = new Map(removed.map(({ id }) => [id, "It is no longer in the manuscript."]));
    let neighbour = entries[0]?.id;
    for (const { id, kinds } of placed) {
        const isNew = kinds.includes("added") || kinds.includes("restored");
        if (!isNew)
            neighbour = id;
        if (isNew && !what.has(neighbour))
            what.set(neighbour, "The manuscript has a new module beside it.");
        else if (!isNew && kinds.length)
            what.set(id, `It was ${listOf(kinds)} after the contract was made.`);
    }
    if (!what.size)
        what.set(entries[0]?.id, "The manuscript has changed, here or elsewhere.");
    return new Map([...what].map(([id = "", message]) => [
        id,
        { rule: "source_changed", severity: "FAIL", message: `${message} Run "sync".` },
    ]));
}
