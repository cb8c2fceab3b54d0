import { basename } from "node:path";
import { Type } from "@sinclair/typebox";
import { renderScore, scoreOf } from "../../audit/batch/score.js";
import { NarrativeError } from "../../errors.js";
import { addUsage, emptyUsage, renderEstimate, renderUsage } from "../../model/usage.js";
import { clip, count } from "../../wording.js";
import { horizonFields, inputOf } from "../fields.js";
import { defineOperation } from "../operation.js";
import { readablePath } from "../paths.js";
import { auditFields, BEYOND_ESTIMATE, EXIT_CODES } from "./fields.js";
const FAILURES_SHOWN = 20;
const bookFolderField = Type.Optional(Type.String({
    minLength: 1,
    description: "The folder of novels that are not in the vault yet, each named after its book. Default: the file's own",
}));
const batchInput = inputOf({
    path: Type.String({
        minLength: 1,
        description: "A CSV with id, book_name, char, content and perhaps label, or a folder with narratives/ and backstories/",
    }),
    all: Type.Optional(Type.Boolean({ description: "Audit every story" })),
    storyId: Type.Optional(Type.Array(Type.String({ minLength: 1 }), { minItems: 1, description: "Audit only these" })),
    out: Type.Optional(Type.String({ minLength: 1, description: "Where the results go. Default: results.csv" })),
    bookFolder: bookFolderField,
    ...auditFields,
    ...horizonFields,
});
async function rowsAt({ caller }, path) {
    const { readRows } = await import("../../audit/batch/rows.js");
    return readRows(readablePath(caller, path));
}
function chosen(rows, { all = false, storyId }) {
    if (all === (storyId !== undefined)) {
        const reason = `Say which of the ${count(rows.length, "story", "stories")} to audit.`;
        throw new NarrativeError("invalid_input", reason, "Give either --all or --story-id.");
    }
    const unknown = storyId?.find((wanted) => !rows.some(({ id }) => id === wanted));
    if (unknown === undefined)
        return rows.filter(({ id }) => storyId?.includes(id) ?? true);
    const some = rows.slice(0, 5).map(({ id }) => clip(id, 40));
    throw new NarrativeError("not_found", `No story has the id "${clip(unknown, 40)}".`, `The first are ${some.join(", ")}.`);
}
async function spendingOf(context) {
    const model = await context.model();
    return { model: model?.name ?? null, usage: model?.usage() ?? emptyUsage() };
}
function renderFailures(rows) {
    const failed = rows.filter((row) => row.failed);
    const listed = failed
        .slice(0, FAILURES_SHOWN)
        .map(({ id, rationale }) => `  ${clip(id, 40)}: ${clip(rationale, 400)}`);
    const rest = failed.slice(FAILURES_SHOWN).map(({ id }) => clip(id, 40));
    const more = rest.length ? [`  Also ${clip(rest.join(", "), 1_000)}`] : [];
    return failed.length ? [[`No verdict for ${count(failed.length, "row")}:`, ...listed, ...more].join("\n")] : [];
}
function renderSpending({ model, usage, estimate }) {
    if (estimate)
        return `${renderEstimate(estimate)}${estimate.calls ? ` ${BEYOND_ESTIMATE}` : ""}`;
    if (model)
        return `${renderUsage(usage)} The model is ${model}.`;
    return "No model is set, so only the narrow checks in code ran, and they never clear a backstory. Set NARRATIVE_MODEL.";
}
export const auditBatch = defineOperation({
    name: "audit-batch",
    description: "Audit many backstories and write results.csv. Each novel is imported and indexed once, and a run that stops goes on where it was.",
    input: batchInput,
    positional: ["path"],
    examples: ["audit-batch backstories.csv --all", "audit-batch data --story-id 12 --out results.csv"],
    async job(input, context) {
        if (!(await context.model()))
            return undefined;
        return `Auditing ${count(chosen(await rowsAt(context, input.path), input).length, "backstory", "backstories")}`;
    },
    async run(input, context) {
        const every = await rowsAt(context, input.path);
        const batch = { path: readablePath(context.caller, input.path), rows: chosen(every, input), input };
        const { auditRows, estimateRows } = await import("./rows.js");
        if (input.estimate) {
            const { estimate, results } = await estimateRows(context, batch);
            return { rows: results, resumed: 0, ...(await spendingOf(context)), estimate };
        }
        const { ResultsFile } = await import("../../audit/batch/results.js");
        const out = readablePath(context.caller, input.out ?? "results.csv");
        const ids = every.map(({ id }) => id);
        const file = await ResultsFile.open(out, ids);
        const { results: rows, resumed } = await auditRows(context, batch, (result) => file.add(result));
        return { rows, resumed, score: scoreOf(rows), ...(await spendingOf(context)), paths: { results: out } };
    },
    render(result) {
        const { rows, resumed, score, paths } = result;
        const verdicts = Object.keys(EXIT_CODES).map((name) => `${rows.filter(({ verdict }) => verdict === name).length} ${name}`);
        const earlier = resumed ? ` ${resumed} came from an earlier run.` : "";
        const summary = `${count(rows.length, "backstory", "backstories")}: ${verdicts.join(", ")}.${earlier}\nResults: ${paths?.results}`;
        return [paths ? summary : [], score ? renderScore(score) : [], renderFailures(rows), renderSpending(result)]
            .flat()
            .join("\n\n");
    },
    files: ({ paths }) => (paths ? [paths.results] : []),
    exitCode: ({ rows }) => (rows.some(({ verdict }) => verdict === "unverified") ? EXIT_CODES.unverified : 0),
});
/** An even spread of the labelled rows, with pairs kept together. */
function sampleOf(rows, path, limit = Infinity) {
    const labelled = rows.filter(({ label, problem }) => label || problem);
    if (!labelled.some(({ label }) => label)) {
        throw new NarrativeError("invalid_input", `${path} has no labels.`, 'Add a label column, or use "audit-batch".');
    }
    const units = [...Map.groupBy(labelled, (row) => row.pair ?? row).values()];
    const taken = Math.min(limit, units.length);
    return Array.from({ length: taken }, (_, at) => units[Math.floor((at * units.length) / taken)] ?? []).flat();
}
export const auditScore = defineOperation({
    name: "audit-score",
    description: "Score the configured model's audits on labelled backstories and claim pairs. Each file gets its accuracy with a 95% interval, beside the majority baseline.",
    input: inputOf({
        paths: Type.Array(Type.String({ minLength: 1 }), {
            minItems: 1,
            description: "CSV files of labelled backstories, and JSON Lines files of claim pairs",
        }),
        sample: Type.Optional(Type.Integer({ minimum: 1, description: "Only this many backstories or pairs of each file, evenly spread" })),
        bookFolder: bookFolderField,
        ...auditFields,
    }),
    positional: ["paths"],
    examples: ["audit-score backstories.csv pairs.jsonl --estimate", "audit-score pairs.jsonl --sample 50"],
    job: async ({ paths }, context) => (await context.model()) ? `Scoring audits on ${count(paths.length, "file")}` : undefined,
    async run(input, context) {
        const { auditRows, estimateRows } = await import("./rows.js");
        // Every file is read before anything is spent. Labels speak of whole books, so no bookmark applies.
        const batches = await Promise.all(input.paths.map(async (path) => ({
            path: readablePath(context.caller, path),
            rows: sampleOf(await rowsAt(context, path), path, input.sample),
            input: { ...input, upto: "end" },
        })));
        const sets = [];
        let estimate;
        for (const batch of batches) {
            const outcome = await (input.estimate ? estimateRows : auditRows)(context, batch);
            if ("estimate" in outcome)
                estimate = addUsage(estimate ?? emptyUsage(), outcome.estimate);
            sets.push({ path: batch.path, rows: outcome.results, score: estimate ? undefined : scoreOf(outcome.results) });
        }
        return { sets, ...(await spendingOf(context)), estimate };
    },
    render(result) {
        const sets = result.sets.flatMap(({ path, rows, score }) => {
            const lines = [...(score ? [renderScore(score)] : []), ...renderFailures(rows)];
            return lines.length ? [basename(path), ...lines].join("\n") : [];
        });
        return [...sets, renderSpending(result)].join("\n\n");
    },
    exitCode: ({ sets }) => (sets.some(({ rows }) => rows.some(({ failed }) => failed)) ? EXIT_CODES.unverified : 0),
});
