import { type Progress } from "../jobs/progress.ts";
export interface ProgressLine {
    update(progress: Progress): void;
    clear(): void;
}
/** Quick work shows nothing. Longer work rewrites one line on a terminal, and adds a line now and then elsewhere. */
export declare function progressLine(stream: Pick<NodeJS.WriteStream, "write" | "isTTY">, clock?: () => number): ProgressLine;
