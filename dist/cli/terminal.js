import { asNarrativeError } from "../errors.js";
export const EXIT_CODES_HELP = `Exit codes:
  0  done
  1  done, and the verdict is negative (audit: inconsistent)
  2  the command line is wrong
  3  no such book, file or record, or several fit
  4  the file cannot be read as a book, or is not allowed
  5  the model is missing, failed or refused, or the budget is spent
  6  the vault, the gateway or the program failed
  7  done, but with no verdict (audit: unverified)
  130  interrupted`;
export const EXIT_CODES = {
    invalid_input: 2,
    not_found: 3,
    ambiguous: 3,
    unreadable: 4,
    unsupported: 4,
    too_large: 4,
    forbidden: 4,
    needs_model: 5,
    model_failed: 5,
    model_refused: 5,
    budget_reached: 5,
    busy: 6,
    host_failed: 6,
    vault_failed: 6,
    internal: 6,
    cancelled: 130,
};
/** A book's text must not be able to drive the terminal. */
const withoutControls = (text) => text.replace(/[^\P{Cc}\n\t]/gu, "\ufffd");
// Not console.log: with --json the host sends that to stderr.
export function print(text) {
    process.stdout.write(`${withoutControls(text)}\n`);
}
export function printJson(value) {
    process.stdout.write(`${JSON.stringify(value, null, 2)}\n`);
}
/** One line on stderr, the same as JSON on stdout if that was asked for, and an exit code. */
export function fail(thrown, json = false) {
    const error = asNarrativeError(thrown);
    process.stderr.write(`narrative: ${withoutControls(error.message)}\n`);
    if (json)
        printJson({ ok: false, error });
    if (process.env.NARRATIVE_DEBUG)
        console.error(error);
    process.exitCode = EXIT_CODES[error.code];
}
