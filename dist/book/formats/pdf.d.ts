import { type Draft } from "../draft.ts";
export declare function readPdf(bytes: Buffer): Promise<Draft>;
