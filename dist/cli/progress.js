import { describeProgress } from "../jobs/progress.js";
const QUIET_MS = 700;
const TERMINAL_EVERY_MS = 100;
const LOG_EVERY_MS = 5000;
/** Quick work shows nothing. Longer work rewrites one line on a terminal, and adds a line now and then elsewhere. */
export function progressLine(stream, clock = () => performance.now()) {
    let nextAt = clock() + QUIET_MS;
    let lastStep = "";
    let shown = false;
    return {
        update(progress) {
            const { step } = progress;
            const now = clock();
            if (now < nextAt && !(shown && step !== lastStep))
                return;
            nextAt = now + (stream.isTTY ? TERMINAL_EVERY_MS : LOG_EVERY_MS);
            lastStep = step;
            shown = true;
            const line = describeProgress(progress);
            stream.write(stream.isTTY ? `\r\x1b[2K${line}` : `${line}\n`);
        },
        clear() {
            if (shown && stream.isTTY)
                stream.write("\r\x1b[2K");
        },
    };
}
