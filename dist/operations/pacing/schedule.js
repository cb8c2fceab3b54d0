import { Type } from "@sinclair/typebox";
import { oneOf } from "../../common/one-of.js";
import { NarrativeError } from "../../errors.js";
import { isLocal } from "../../jobs/caller.js";
import { routeTo } from "../../pacing/chats.js";
import { SCHEDULE_ACTIONS } from "../../pacing/settings.js";
import { renderBook, renderQueue } from "../../pacing/status-text.js";
import { inputOf, readerField } from "../fields.js";
import { defineOperation } from "../operation.js";
import { requireModel } from "../spending.js";
import { readerOf } from "../view.js";
import { currentBookField, portionFields, preferencesIn } from "./fields.js";
const input = inputOf({
    book: currentBookField,
    when: Type.Optional(Type.String({
        minLength: 1,
        maxLength: 200,
        description: "When portions come, in words: 8:30 weekdays, 7pm, mon and thu at 7:15",
    })),
    action: Type.Optional(oneOf(SCHEDULE_ACTIONS, "What to do; it may also stand before the book. Default: set, or list if nothing is given")),
    cron: Type.Optional(Type.String({ minLength: 1, maxLength: 200, description: "A cron expression in place of when" })),
    tz: Type.Optional(Type.String({
        minLength: 1,
        maxLength: 60,
        description: "The reader's time zone, such as America/Toronto. It is remembered",
    })),
    ...portionFields,
    reader: readerField,
});
/** From a chat it is always that chat. Only at the terminal does naming a reader choose where portions go. */
export function scheduleRoute({ caller }, reader) {
    if (caller.route)
        return caller.route;
    if (isLocal(caller))
        return routeTo(reader);
    throw new NarrativeError("invalid_input", "A schedule needs a chat to send to.", "Set it from that chat.");
}
async function act(given, context, reader) {
    const { readScheduleWords } = await import("../../pacing/schedule-words.js");
    const { changeSchedule } = await import("../../pacing/schedule-actions.js");
    const typed = [given.book, given.when].join(" ");
    const words = readScheduleWords(context.vault, typed, given.action);
    const { reader: _reader, ...fields } = given;
    const action = words.action ?? (Object.keys(fields).length ? "set" : "list");
    if (action === "list")
        return { action };
    if (words.cron && given.cron) {
        throw new NarrativeError("invalid_input", "Two times were given.", "Give a time in words, or a cron expression.");
    }
    const wishes = preferencesIn(given);
    if (wishes.interpret)
        await requireModel(context, "An interpretation");
    const { id, title } = await changeSchedule(context, reader, action, {
        book: words.book,
        cron: given.cron ?? words.cron,
        timeZone: given.tz ?? words.timeZone,
        wishes,
        owner: context.caller.owner,
        route: () => scheduleRoute(context, reader),
    });
    return { action, book: id, title };
}
export const schedule = defineOperation({
    name: "schedule",
    description: "Send the reader a portion of a book at set times, in this chat. Setting it again updates it. Other actions: pause, resume, remove, list, and queue or unqueue a book, which takes over the schedule when the present one is finished.",
    input,
    positional: ["book", "when"],
    examples: [
        'schedule "art of war" "8:30 weekdays" --tz America/Toronto',
        'schedule emma --cron "30 8 * * 1-5" --minutes 3',
        "schedule pause",
        "schedule queue persuasion",
    ],
    tool: true,
    commands: [
        {
            name: "read-schedule",
            description: "Get a portion at set times; pause, resume, remove or queue",
            subcommands: { adopt: "adopt-bookmarks" },
        },
    ],
    async run(given, context) {
        const reader = readerOf(context, given);
        const done = await act(given, context, reader);
        const { readingStatus } = await import("../../pacing/status.js");
        return { ...done, ...(await readingStatus(context, reader)) };
    },
    render(result) {
        const { action, book, title, books } = result;
        if (action === "queue" || action === "unqueue")
            return renderQueue(result);
        if (action === "remove")
            return `The schedule for ${title} is removed. Your bookmark stays where it is.`;
        const shown = books.filter((status) => status.schedule && (!book || status.book === book)).map(renderBook);
        return shown.join("\n\n") || 'You have no schedule. Set one like this: "/read-schedule emma 8:30 weekdays".';
    },
});
