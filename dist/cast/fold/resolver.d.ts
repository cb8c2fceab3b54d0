import type { Cast, Character } from "../types.ts";
/** The one whom a name means, or else all whom it could. */
export declare function namesakesIn(cast: Cast, name: string): Character[];
/** Finds a character by id or by name. A name that several share goes to whoever has it most often. */
export declare function resolverFor(characters: readonly Character[]): (name: string) => Character | undefined;
