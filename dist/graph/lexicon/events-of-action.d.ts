import { type Rule } from "./event-rule.ts";
export declare const COMINGS_AND_GOINGS: Rule[];
export declare const KNOWLEDGE: Rule[];
export declare const STRIFE: Rule[];
export declare const FORTUNE: Rule[];
export declare const DOINGS: Rule[];
