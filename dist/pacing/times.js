import { Cron } from "croner";
import { messageOf, NarrativeError } from "../errors.js";
import { clip, listOf, singleSpaced } from "../wording.js";
const DAYS = ["Sunday", "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday"];
const DAY_GROUPS = [
    [/^(weekday|workday)s?$/, "1-5"],
    [/^weekends?$/, "0,6"],
];
const FILLER = /^(at|on|in|the|and|every|each|daily|day|days|everyday|mornings?)$/;
const LATE = /\b(evening|afternoon|night)s?\b/;
const INTERVAL = /\d ?days?\b/;
const TIME = /\b(?:at )?(\d{1,2})(?:[:.h](\d\d))? ?(?:([ap])\.?m\b\.?)?/g;
const CRON_FIELDS = /^[\d*][\d*,/-]*( [\d*][\d*,/-]*)( [\w*?,/#-]+){3,4}$/;
function dayNumber(word) {
    const stem = word.replace(/s$/, "");
    return stem.length < 3 ? -1 : DAYS.findIndex((day) => day.toLowerCase().startsWith(stem));
}
function daysField(word) {
    const group = DAY_GROUPS.find(([pattern]) => pattern.test(word));
    if (group)
        return group[1];
    const [first = -1, last = first, ...more] = word.split("-").map(dayNumber);
    if (first < 0 || last < 0 || more.length)
        return undefined;
    return Array.from({ length: ((last - first + 7) % 7) + 1 }, (_, step) => (first + step) % 7).join(",");
}
function clockTime([, hours, minutes = "0", half], late) {
    const [hour, minute] = [Number(hours), Number(minutes)];
    if (minute > 59 || hour > (half ? 12 : 23))
        return undefined;
    if (half)
        return [(hour % 12) + (half === "p" ? 12 : 0), minute];
    return [late && hour > 0 && hour < 12 ? hour + 12 : hour, minute];
}
/** The cron expression for `8:30 weekdays`, `7pm`, `mon-fri at 8 and 20`, or for an expression itself. */
export function cronFor(words) {
    const given = singleSpaced(words);
    if (CRON_FIELDS.test(given))
        return given;
    const text = given
        .toLowerCase()
        .replace(/\bnoon\b/, "12:00")
        .replace(/\bmidnight\b/, "0:00")
        .replace(/ (to|through) | ?[–-] ?/g, "-");
    const times = [...text.matchAll(TIME)].map((found) => clockTime(found, LATE.test(text)));
    const others = text
        .replace(TIME, " ")
        .replace(LATE, " ")
        .split(/[\s,]+/);
    const days = others.filter((word) => word && !FILLER.test(word)).map(daysField);
    if (INTERVAL.test(text))
        return undefined;
    const minute = times[0]?.[1];
    // One expression has one list of minutes for all its hours.
    if (minute === undefined || times.some((time) => time?.[1] !== minute) || days.includes(undefined))
        return undefined;
    return `${minute} ${[...new Set(times.map((time) => time?.[0]))].join(",")} * * ${days.join(",") || "*"}`;
}
/** `8:30 on weekdays` for an expression that is so simple, else the expression. */
export function describeCron(cron) {
    const [, minute = "", hours, days = ""] = /^(\d+) (\d+(?:,\d+)*) \* \* (\*|1-5|[0-7](?:,[0-7])*)$/.exec(cron) ?? [];
    if (!hours)
        return `"${cron}"`;
    const times = listOf(hours.split(",").map((hour) => `${Number(hour)}:${minute.padStart(2, "0")}`));
    if (days === "*")
        return `${times} every day`;
    if (days === "1-5" || days === "1,2,3,4,5")
        return `${times} on weekdays`;
    return `${times} on ${listOf(days.split(",").map((day) => `${DAYS[Number(day) % 7]}s`))}`;
}
/** The zone's own spelling. An offset is refused, since it would not follow the clocks' changes. */
export function checkedTimeZone(name) {
    try {
        const { timeZone } = new Intl.DateTimeFormat("en", { timeZone: name }).resolvedOptions();
        if (/^[a-z]/i.test(timeZone))
            return /^[A-Z][a-z]+\/[A-Z][a-z]/.test(name) ? name : timeZone;
    }
    catch (error) {
        if (!(error instanceof RangeError))
            throw error;
    }
    throw new NarrativeError("invalid_input", `"${clip(name, 40)}" is not a time zone.`, "Name one by its city, such as America/Toronto or Europe/Berlin.");
}
export function nextRuns({ cron, timeZone }, after, most) {
    return new Cron(cron, { timezone: timeZone }).nextRuns(most, after);
}
export const nextRun = (timing, after) => nextRuns(timing, after, 1)[0];
export function checkTiming(timing, now) {
    let problem = "it never comes round";
    try {
        if (!CRON_FIELDS.test(timing.cron))
            problem = "it needs minute, hour, day, month and weekday";
        else if (nextRun(timing, now))
            return;
    }
    catch (error) {
        problem = messageOf(error).replace(/^CronPattern: |\.$/g, "");
    }
    throw new NarrativeError("invalid_input", `"${clip(timing.cron, 60)}" is not a schedule (${clip(problem, 120)}).`, 'Give a time such as "8:30 weekdays", or a cron expression such as "30 8 * * 1-5".');
}
/** `2027-03-01`, by the calendar of a time zone. */
export const dayOf = (time, timeZone) => time.toLocaleDateString("sv", { timeZone });
