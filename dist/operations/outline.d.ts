import type { Operation } from "./operation.ts";
/** All that a door needs in order to offer an operation. It is plain data. */
export interface Outline extends Pick<Operation, "name" | "description" | "input" | "positional" | "attachment" | "examples" | "tool" | "commands"> {
    /** Its heading in help. */
    section: string;
}
export declare function findIn<Entry extends {
    name: string;
}>(entries: readonly Entry[], name: string): Entry;
