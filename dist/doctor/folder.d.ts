import { type Check } from "./check.ts";
export declare const formatCheck: Check;
export declare const accessCheck: Check;
export declare const leftoversCheck: Check;
