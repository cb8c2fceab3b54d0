import type { Binder, Outcome } from "./binder.ts";
import { type Draft } from "./pages/draft.ts";
export interface Published extends Record<Outcome, number> {
    /** Notes that are no longer generated, and held nothing of a person's. */
    removed: number;
    /** Notes by type, schemas included. */
    types: Record<string, number>;
    /** Paths in the vault. */
    overview: string;
    canvases: string[];
}
/** Writes a draft into a wiki's folder. */
export declare function publish(binder: Binder, draft: Draft): Promise<Published>;
