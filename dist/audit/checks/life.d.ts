import type { Sources } from "../../answers/sources.ts";
import type { Finding } from "../types.ts";
import type { Statement } from "./statement.ts";
/** The place and year of a birth, the year of a death, an age in a given year, and deeds outside a lifetime. */
export declare function checkLife(sources: Sources, claim: Statement): Finding | undefined;
