import { dayOf, nextRun } from "./times.js";
const DAY_MS = 86_400_000;
/** Shorter than any day, and long enough to step over one in a few steps. */
const STEP_MS = 3_600_000;
/** The day by which another portion keeps the streak. Days that a schedule leaves out do not break it. */
function lastChance({ schedule }, last, timeZone) {
    const day = dayOf(last, timeZone);
    if (!schedule)
        return dayOf(new Date(Date.parse(day) + DAY_MS), "UTC");
    let run = nextRun(schedule, last);
    while (run && dayOf(run, timeZone) === day)
        run = nextRun(schedule, new Date(run.getTime() + STEP_MS));
    return run ? dayOf(run, timeZone) : day;
}
export function streakOf(pace, now, timeZone) {
    const last = pace.deliveries.at(-1);
    return last && dayOf(now, timeZone) <= lastChance(pace, new Date(last.at), timeZone) ? pace.streak : 0;
}
/** The streak once a portion has arrived now. */
export function extendedStreak(pace, now, timeZone) {
    const last = pace.deliveries.at(-1);
    const again = last && dayOf(new Date(last.at), timeZone) === dayOf(now, timeZone);
    return again ? pace.streak : streakOf(pace, now, timeZone) + 1;
}
