import { BAR_CELLS, bar, count, listOf } from "../wording.js";
/** `Monday 1 March at 8:30`. */
function renderTime(time, timeZone) {
    const date = new Date(time);
    const day = date.toLocaleDateString("en-GB", { timeZone, weekday: "long", day: "numeric", month: "long" });
    const clock = date.toLocaleTimeString("en-GB", { timeZone, hour: "numeric", minute: "2-digit" });
    return `${day.replace(",", "")} at ${clock.replace(/^0(?=\d)/, "")}`;
}
const renderDay = (day) => new Date(day).toLocaleDateString("en-GB", { timeZone: "UTC", dateStyle: "long" });
function scheduleLines({ when, timeZone, nextRun, paused, problem }) {
    const state = paused
        ? `Paused. ${paused} "/read-schedule resume" starts it again.`
        : (problem ?? (nextRun && `Next portion: ${renderTime(nextRun, timeZone)}.`));
    return [`Schedule: ${when} (${timeZone}).`, ...(state ? [state] : [])];
}
export function renderBook(status) {
    const { title, bookmark, percent, size, interpret, portionsLeft, streak, expectedFinish, schedule } = status;
    if (bookmark.whole)
        return `${title}: finished.`;
    // Rounded down, so that the bar is full only at the end.
    const read = Math.floor((percent * BAR_CELLS) / 100) / BAR_CELLS;
    const portions = `${count(portionsLeft, "portion")} of about ${count(size, "character")} to go`;
    return [
        title,
        `${bar(read)} at ${bookmark.label}`,
        `${portions}${interpret ? ", with interpretations" : ""}.`,
        ...(streak ? [`Streak: ${count(streak, "day")}.`] : []),
        ...(expectedFinish ? [`Expected finish: ${renderDay(expectedFinish)}.`] : []),
        ...(schedule ? scheduleLines(schedule) : []),
    ].join("\n");
}
export const renderQueue = ({ queue }) => queue.length ? `In your queue: ${listOf(queue.map(({ title }) => title))}.` : "Your queue is empty.";
export function renderStatus(status) {
    const parts = [...status.books.map(renderBook), ...(status.queue.length ? [renderQueue(status)] : [])];
    return parts.join("\n\n") || 'You have not begun a book. Start with "/read-next" and its title.';
}
