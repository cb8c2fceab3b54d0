import { type TOptional, type TString } from "@sinclair/typebox";
import type { Chapter } from "../../book/book.ts";
import type { FormatName } from "../../book/formats/file.ts";
import { type ErrorRecord } from "../../errors.ts";
import type { ImportStatus } from "../../vault/add-book.ts";
export interface ImportedBook {
    id: string;
    revision: number;
    status: ImportStatus;
    format: FormatName;
    title: string;
    author: string | null;
    language: string;
    words: number;
    chapters: readonly Chapter[];
    warnings: string[];
}
/** The first book that came in, and what became of any other files. */
export interface ImportResult extends ImportedBook {
    others: ImportedBook[];
    failed: {
        path: string;
        error: ErrorRecord;
    }[];
}
export declare const importBook: import("../operation.ts").Operation<"import", import("@sinclair/typebox").TObject<{
    path: TString;
    more: TOptional<import("@sinclair/typebox").TArray<TString>>;
    title: TOptional<TString>;
    author: TOptional<TString>;
    language: TOptional<TString>;
    headingPattern: TOptional<TString>;
    encoding: TOptional<TString>;
    revises: TOptional<TString>;
}>, ImportResult>;
