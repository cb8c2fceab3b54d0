export interface Timing {
    cron: string;
    timeZone: string;
}
/** The cron expression for `8:30 weekdays`, `7pm`, `mon-fri at 8 and 20`, or for an expression itself. */
export declare function cronFor(words: string): string | undefined;
/** `8:30 on weekdays` for an expression that is so simple, else the expression. */
export declare function describeCron(cron: string): string;
/** The zone's own spelling. An offset is refused, since it would not follow the clocks' changes. */
export declare function checkedTimeZone(name: string): string;
export declare function nextRuns({ cron, timeZone }: Timing, after: Date, most: number): Date[];
export declare const nextRun: (timing: Timing, after: Date) => Date | undefined;
export declare function checkTiming(timing: Timing, now: Date): void;
/** `2027-03-01`, by the calendar of a time zone. */
export declare const dayOf: (time: Date, timeZone: string) => string;
