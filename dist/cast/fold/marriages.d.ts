import type { Register } from "./register.ts";
/** "Mrs. Ash" is the Miss who is named where Mr. Ash's marriage is spoken of, if the one name succeeds the other. */
export declare function joinMarriedNames(register: Register): void;
