import type { Binder } from "../binder.ts";
import { type Stated } from "./finding.ts";
export declare const isReport: (key: string) => boolean;
export interface Report {
    title: string;
    /** In the vault. */
    path: string;
    entries: number;
}
/** Every note but the reports, which only repeat the others. */
export declare const statedIn: ({ notes }: Binder) => Stated[];
export declare function writeReports(binder: Binder, book: string): Promise<Report[]>;
