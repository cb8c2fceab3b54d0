import type { Sources } from "../../answers/sources.ts";
import type { Finding } from "../types.ts";
/** A contradiction that code alone can see, in English. Each check is narrow, and silent when it is unsure. */
export declare function checkInCode(sources: Sources, claim: string): Finding | undefined;
