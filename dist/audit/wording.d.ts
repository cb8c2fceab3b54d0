import type { Audit, JudgedClaim } from "./types.ts";
/** Such as `Contradicted (timeline, confidence 0.9)`. */
export declare function findingLabel({ verdict, contradiction, confidence, dismissed }: JudgedClaim): string;
/** Such as `Inconsistent with Emma`. An audit of a part of a book says so. */
export declare function verdictLine({ verdict, title, horizon }: Audit): string;
export declare function tally({ claims }: Audit): string;
/** What a reader must know about how the audit was made. */
export declare function caveats({ model, dropped, notice }: Audit): string[];
/** For a chat or a terminal: the verdict, then the claims, the worst first. */
export declare function renderAudit(audit: Audit): string[];
/** One line for a spreadsheet's cell. */
export declare function rationaleOf(audit: Audit): string;
