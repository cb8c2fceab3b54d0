import type { Sources } from "../../answers/sources.ts";
import type { Finding } from "../types.ts";
/** The graph ties the same two people in another way: as parent and child, say, and not as brother and sister. */
export declare function checkKinship({ cast, graph }: Sources, claim: string): Finding | undefined;
