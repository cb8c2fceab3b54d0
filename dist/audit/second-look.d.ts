import type { Case } from "./cases.ts";
import { type Hearing } from "./hearing.ts";
import { type Finding } from "./types.ts";
/** The findings again, with each contradiction upheld or overturned in its wider context. */
export declare function lookAgain(hearing: Hearing, cases: readonly Case[], first: readonly Finding[]): Promise<Finding[]>;
