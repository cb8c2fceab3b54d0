import type { Account } from "./subjects.ts";
/** The panel's content. One that nobody chose says how to choose. */
export declare function panelOf(account: Account | undefined, chosen: boolean): HTMLElement[];
