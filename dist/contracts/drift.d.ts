import { type Module } from "./modules.ts";
import type { Contract, Declared } from "./read.ts";
export type DriftKind = "added" | "removed" | "restored" | "edited" | "moved" | "renamed";
export interface Drift {
    module_id: string;
    title: string;
    chapter: string;
    kinds: DriftKind[];
}
/** A module of the manuscript as it now is, with its entry unless it is new. */
export interface Placed {
    id: string;
    module: Module;
    entry?: Declared;
    kinds: DriftKind[];
}
export interface Comparison {
    placed: Placed[];
    removed: Declared[];
}
/** Sets a contract against a manuscript. `earlier` are the modules that it was made from, if a copy is left. */
export declare function compare({ entries, retired }: Contract, modules: readonly Module[], earlier?: readonly Module[]): Comparison;
export declare function driftOf({ placed, removed }: Comparison): Drift[];
