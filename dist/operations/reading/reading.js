import { emptyUsage, renderEstimate, renderUsage } from "../../model/usage.js";
import { renderReport } from "../../reading/report.js";
import { count } from "../../wording.js";
import { inputOf } from "../fields.js";
import { defineOperation } from "../operation.js";
import { requireModel, spendingFields } from "../spending.js";
import { sessionFields } from "./fields.js";
import { readings } from "./readings.js";
import { reflect } from "./reflect.js";
const WORK = "Reading a book";
const HELP = `I read a book in order, without knowing what comes next, and keep a notebook of guesses, doubts and changes of mind. When I finish, I send you how it went, with my predictions scored.

/sequential-read emma.epub: read a file, or a book in the vault by its title. Or attach the file, with /sequential-read as its caption.
/sequential-read list: the sessions so far
/sequential-read show ID: the synthesis, or how far I am. Add --chunk 3 for one reflection, or --ledger for every guess.
/sequential-read stop, /sequential-read resume: nothing is lost between them. Add the ID if there are several.

After the book:
--lens a retired detective: read as someone
--mind earthsea: remember the earlier books of a series
--chunk-words 3000: how much to read at a time
--estimate: tell the cost and read nothing
--max-usd 2, --max-tokens 500000: pause at a budget
--again: a new reading of a book that I have finished

If you have a bookmark in the book, I show you nothing past it unless you add --upto end.`;
const read = defineOperation({
    name: "read",
    description: "Read a whole book in order and record how the reader's mind changed. The model reflects on each chunk before it sees the next, its predictions are scored, and a synthesis ends the session. The same text with the same lens goes on where it stopped.",
    input: inputOf({ ...sessionFields, ...spendingFields }),
    positional: ["book"],
    attachment: "book",
    examples: ["read emma.epub", 'read emma --lens "a retired detective"', "read tombs.epub --mind earthsea --estimate"],
    tool: true,
    commands: [
        {
            name: "sequential-read",
            description: "Read a book in order, and show how the reader's mind changed",
            subcommands: { list: "readings list", show: "readings show", stop: "readings stop", resume: "readings resume" },
            help: HELP,
        },
    ],
    async job(input, context) {
        const { bookOrFile, chooseReading, claim, dropClaim, openReading } = await import("./start.js");
        const record = await bookOrFile(context, input.book);
        if (chooseReading(context, record, input).session.status === "complete")
            return void dropClaim(context, input);
        await requireModel(context, WORK);
        return claim(context, await openReading(context, record, input), input);
    },
    async run(input, context) {
        const { bookOrFile, chooseReading, claimedSession, dropClaim, readingNamed, readingOf } = await import("./start.js");
        const { reportOn } = await import("./view.js");
        if (input.estimate) {
            const { estimateReading } = await import("../../reading/estimate.js");
            const model = await requireModel(context, WORK);
            const reading = chooseReading(context, await bookOrFile(context, input.book), input);
            return {
                ...reportOn(context, reading.session, input),
                usage: emptyUsage(),
                estimate: estimateReading(reading, model),
            };
        }
        const claimed = claimedSession(context, input);
        const reading = claimed ? readingOf(context, claimed) : await readingNamed(context, input);
        const model = reading.session.status === "complete" ? undefined : await requireModel(context, WORK);
        const { readThrough } = await import("../../reading/conduct.js");
        if (model)
            await readThrough(reading, model, context);
        dropClaim(context, input);
        return { ...reportOn(context, reading.session, input), usage: model?.usage() ?? emptyUsage() };
    },
    render(result) {
        const { title, chunks, chunksRead, estimate, usage } = result;
        if (estimate)
            return `${title}: ${count(chunks - chunksRead, "chunk")} to read. ${renderEstimate(estimate)}`;
        const spent = usage.calls + usage.cachedCalls ? renderUsage(usage) : "This was read before. Add --again for a new reading.";
        return `${renderReport(result)}\n\n${spent}`;
    },
});
export const readingOperations = [read, readings, reflect];
