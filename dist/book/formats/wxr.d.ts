import { type Draft } from "../draft.ts";
export declare function readWxr(source: string): Draft;
