import { Type } from "@sinclair/typebox";
import { NarrativeError } from "../../errors.js";
import { renderReport } from "../../reading/report.js";
import { inputOf } from "../fields.js";
import { defineOperation } from "../operation.js";
import { horizonOf } from "../view.js";
import { sessionFields } from "./fields.js";
function instruction(session, { step, page, pages }) {
    const same = `Call narrative_reflect with session: "${session}"`;
    return page < pages
        ? `This step goes on. ${same} and page: ${page + 1}, before you write anything.`
        : `${same}, step: "${step}", and your JSON object as reflection.`;
}
export const reflect = defineOperation({
    name: "reflect",
    description: "Read a book in order yourself, with no other model. It hands out the current chunk with your notes so far, and gives the next only once your reflection on it is saved. After the last chunk it asks for the synthesis.",
    input: inputOf({
        ...sessionFields,
        book: Type.Optional(sessionFields.book),
        session: Type.Optional(Type.String({ minLength: 1, description: "The session to go on with, in place of a book" })),
        step: Type.Optional(Type.String({ minLength: 1, description: "The step that the reflection answers, such as chunk-3" })),
        reflection: Type.Optional(Type.Union([Type.Object({}, { additionalProperties: true }), Type.String({ maxLength: 100_000 })], {
            description: "The JSON object that the step asks for. Leave it out to see the step in hand",
        })),
        page: Type.Optional(Type.Integer({ minimum: 1, description: "Which page of a long step to show. Default: 1" })),
    }),
    positional: ["book"],
    attachment: "book",
    examples: ["reflect emma", 'reflect --session emma-20260314 --step chunk-1 --reflection "$(cat reflection.json)"'],
    tool: true,
    async run(input, context) {
        const { readingNamed } = await import("./start.js");
        const { reportOn } = await import("./view.js");
        const { holding, nextTask } = await import("../../reading/conduct.js");
        const { checkedAnswer, handoutOf } = await import("../../reading/handout.js");
        const answering = input.reflection !== undefined;
        const reading = await readingNamed(context, { ...input, again: input.again && !answering });
        const horizon = horizonOf(context, reading.book, input);
        const inView = (position) => horizon.whole || !reading.book.text.slice(horizon.position, position).trim();
        return holding(reading, async () => {
            const answered = answering ? nextTask(reading) : undefined;
            if (answered && !inView(answered.position)) {
                const reason = `Nothing was saved: ${answered.id} goes past the reader's place, ${horizon.label}.`;
                throw new NarrativeError("forbidden", reason, 'If they agree to spoilers, give upto: "end".');
            }
            const signature = { by: "agent", savedAt: context.now().toISOString() };
            await answered?.save(checkedAnswer(answered, input.step, input.reflection), signature);
            const task = nextTask(reading);
            const handout = task && inView(task.position) ? handoutOf(task, answering ? 1 : input.page) : null;
            const { session_id: session, book, status } = reading.session;
            const report = handout ? null : reportOn(context, reading.session, input);
            return { session, book, status, saved: answered?.id ?? null, handout, report };
        });
    },
    render({ session, status, saved, handout, report }) {
        const receipt = saved ? `Saved ${saved}. ` : "";
        if (handout) {
            const heading = `Session ${session}, step ${handout.step}, page ${handout.page} of ${handout.pages}.`;
            return `${receipt}${heading}\n\n${handout.text}\n\n${instruction(session, handout)}`;
        }
        const ending = status === "complete"
            ? "The reading is complete."
            : 'The next step goes past the reader\'s place. Stop here or, if they agree to spoilers, give upto: "end".';
        return [receipt + ending, report && renderReport(report)].filter(Boolean).join("\n\n");
    },
});
