import type { Book } from "../book/book.ts";
import type { Route } from "../jobs/caller.ts";
import type { Cron, CronJob, Pacer } from "./pacer.ts";
import { type Pace, type Schedule, type Shelf } from "./shelf.ts";
export type Scheduled = Pace & {
    schedule: Schedule;
};
export declare const isScheduled: (pace: Pace) => pace is Scheduled;
export declare function cronOf({ host }: Pacer): Cron;
export interface ScheduleRequest {
    /** Whatever is left out stays as it was. */
    cron?: string;
    timeZone?: string;
    route: Route;
    paused?: string;
}
export declare function setSchedule(pacer: Pacer, shelf: Shelf, book: Book, request: ScheduleRequest): Promise<void>;
export declare function pauseSchedule(pacer: Pacer, shelf: Shelf, pace: Scheduled, why: string): Promise<void>;
export declare function resumeSchedule(pacer: Pacer, shelf: Shelf, pace: Scheduled): Promise<void>;
export declare function removeSchedule({ host }: Pacer, pace: Pace): Promise<void>;
export declare function nextInQueue({ vault }: Pacer, shelf: Shelf, pace: Pace): Book | undefined;
/** Ends a book's schedule and begins the next in the queue, which inherits it unless it has its own. */
export declare function moveOn(pacer: Pacer, shelf: Shelf, pace: Pace): Promise<Book | undefined>;
/** The schedule of this book or, with none named, the reader's only one. */
export declare function chooseSchedule(shelf: Shelf, book?: {
    id: string;
    title: string;
}): Scheduled;
/** How cron differs from what a schedule says, if it does. Resuming the schedule mends it. */
export declare function cronMismatch(schedule: Schedule, jobs: readonly CronJob[]): string | undefined;
