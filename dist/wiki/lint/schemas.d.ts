import type { Finding, Stated } from "./finding.ts";
/** The note that holds a note's schema: itself if it has one inline, else the one it names, else the one for its type. */
export declare function schemaNoteOf(note: Stated, schemas: readonly Stated[]): Stated | undefined;
type TypeOf = (target: string) => string | undefined;
export declare function schemaFindings(notes: readonly Stated[], typeOf: TypeOf): Finding[];
export {};
