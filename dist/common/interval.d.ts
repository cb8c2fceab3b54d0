export type Interval = [low: number, high: number];
/** Wilson's 95% interval for the share that `right` is of `total`, to four places. */
export declare function wilsonInterval(right: number, total: number): Interval;
