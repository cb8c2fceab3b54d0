import type { Pace } from "./shelf.ts";
export declare function streakOf(pace: Pace, now: Date, timeZone: string): number;
/** The streak once a portion has arrived now. */
export declare function extendedStreak(pace: Pace, now: Date, timeZone: string): number;
