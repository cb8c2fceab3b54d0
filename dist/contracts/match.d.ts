import type { Entry } from "./contract.ts";
import { type Module } from "./modules.ts";
/** An entry, and its module's text when the contract was made, if a copy of that is left. */
export interface Sought<E extends Entry> {
    entry: E;
    body?: string;
}
/** Finds entries' modules: by their whole text, then by both anchors, then by what is left of either and the title. */
export declare function matchModules<E extends Entry>(sought: readonly Sought<E>[], modules: readonly Module[]): Map<Module, E>;
