import { type Check } from "./check.ts";
export declare const sqliteCheck: Check;
export declare const indexCheck: Check;
