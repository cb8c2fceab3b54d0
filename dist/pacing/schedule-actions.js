import { NarrativeError } from "../errors.js";
import { findBook, openBook } from "../vault/books.js";
import { checkUnfinished, currentBook } from "./reading-list.js";
import { chooseSchedule, cronOf, isScheduled, pauseSchedule, removeSchedule, resumeSchedule, setSchedule, } from "./schedules.js";
import { paceOf, prefer } from "./shelf.js";
import { changeShelf } from "./shelf-lock.js";
import { cronFor } from "./times.js";
const CRON_FIELDS_WITHOUT_SECONDS = 5;
const set = async (pacer, shelf, { book: name, cron: given, timeZone, wishes, owner, route }) => {
    cronOf(pacer);
    const book = currentBook(pacer.vault, shelf.reader, name);
    const cron = given && (cronFor(given) ?? given);
    if (!owner && cron && cron.split(" ").length > CRON_FIELDS_WITHOUT_SECONDS) {
        throw new NarrativeError("forbidden", "Only the owner may schedule by the second.", "Give five fields, or a time.");
    }
    await setSchedule(pacer, shelf, book, { cron, timeZone, route: route() });
    prefer(paceOf(shelf, book), wishes);
    return book;
};
/** The id of a removed book still names its schedule. */
function onSchedule(change) {
    return async (pacer, shelf, { book: name }) => {
        const byId = shelf.books.filter(isScheduled).find(({ book }) => book === name);
        const pace = byId ?? chooseSchedule(shelf, name === undefined ? undefined : findBook(pacer.vault, name));
        await change(pacer, shelf, pace);
        return { id: pace.book, title: pace.title };
    };
}
function onQueue(wanted) {
    return async ({ vault }, shelf, { book: name }) => {
        if (!name)
            throw new NarrativeError("invalid_input", "No book was named.", 'Name one, as in "queue emma".');
        const book = openBook(vault, name);
        if (wanted)
            checkUnfinished(vault, book, shelf.reader);
        shelf.queue = wanted ? [...new Set([...shelf.queue, book.id])] : shelf.queue.filter((id) => id !== book.id);
        return book;
    };
}
const ACTIONS = {
    set,
    pause: onSchedule((pacer, shelf, pace) => pauseSchedule(pacer, shelf, pace, "You paused it.")),
    resume: onSchedule(resumeSchedule),
    remove: onSchedule((pacer, _shelf, pace) => removeSchedule(pacer, pace)),
    queue: onQueue(true),
    unqueue: onQueue(false),
};
/** Returns the book that it concerned. */
export function changeSchedule(pacer, reader, action, change) {
    return changeShelf(pacer.vault, reader, (shelf) => ACTIONS[action](pacer, shelf, change));
}
