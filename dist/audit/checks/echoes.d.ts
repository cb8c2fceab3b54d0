import type { Sources } from "../../answers/sources.ts";
import type { Finding } from "../types.ts";
import { type Statement } from "./statement.ts";
/** The narration says the same thing of the same person, but for one number or a negation. */
export declare function checkEchoes(sources: Sources, claim: Statement): Finding | undefined;
