import { type Horizon } from "../book/position.ts";
import type { Pacer } from "./pacer.ts";
export interface ScheduleStatus {
    cron: string;
    /** Such as `8:30 on weekdays`. */
    when: string;
    timeZone: string;
    chat: string;
    jobId: string;
    /** Null while it is paused. */
    nextRun: string | null;
    /** Why it is paused, if it is. */
    paused?: string;
    /** What keeps a running schedule from delivering, if anything does. */
    problem?: string;
}
export interface BookStatus {
    book: string;
    title: string;
    bookmark: Horizon;
    percent: number;
    /** Characters in a portion. */
    size: number;
    interpret: boolean;
    portionsLeft: number;
    /** Days in a row with a portion. Days that the schedule leaves out do not break it. */
    streak: number;
    /** A day such as `2027-03-01`, by the schedule or else by the recent pace. Null when there is neither. */
    expectedFinish: string | null;
    schedule: ScheduleStatus | null;
}
export interface ReadingStatus {
    reader: string;
    books: BookStatus[];
    queue: {
        book: string;
        title: string;
    }[];
}
/** Every book that the reader has a bookmark in, unfinished ones first. */
export declare function readingStatus(pacer: Pacer, reader: string): Promise<ReadingStatus>;
