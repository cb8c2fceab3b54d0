import type { Finding, Stated } from "./finding.ts";
export type Resolve = (target: string, from?: string) => string | undefined;
/** Finds a link's file as Obsidian does: by its name or the end of its path, in any case. Titles and aliases do not count. */
export declare function resolverOf(files: readonly string[], folder: string): Resolve;
export declare function linkFindings(notes: readonly Stated[], resolve: Resolve): Finding[];
