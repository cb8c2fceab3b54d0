import { type ErrorCode } from "../errors.ts";
export declare const EXIT_CODES_HELP = "Exit codes:\n  0  done\n  1  done, and the verdict is negative (audit: inconsistent)\n  2  the command line is wrong\n  3  no such book, file or record, or several fit\n  4  the file cannot be read as a book, or is not allowed\n  5  the model is missing, failed or refused, or the budget is spent\n  6  the vault, the gateway or the program failed\n  7  done, but with no verdict (audit: unverified)\n  130  interrupted";
export declare const EXIT_CODES: Record<ErrorCode, number>;
export declare function print(text: string): void;
export declare function printJson(value: unknown): void;
/** One line on stderr, the same as JSON on stdout if that was asked for, and an exit code. */
export declare function fail(thrown: unknown, json?: boolean): void;
