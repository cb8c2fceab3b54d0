import { type Quote } from "../../book/quote.ts";
import type { Interpreted } from "../../pacing/interpretation.ts";
/** The portion is the quote itself. It is empty once the book has been finished. */
export interface NextResult extends Quote, Interpreted {
    book: string;
    title: string;
    reader: string;
    /** Title, chapter and progress, as one line. */
    heading: string;
    percent: number;
    /** True with the last portion, and after it. */
    done: boolean;
    /** True when the plugin has sent it to the caller's chat. */
    sent: boolean;
    /** The book from the queue that has now been begun. */
    following?: {
        book: string;
        title: string;
    };
}
export declare const next: import("../operation.ts").Operation<"next", import("@sinclair/typebox").TObject<{
    size: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TInteger>;
    minutes: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TNumber>;
    interpret: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TBoolean>;
    plain: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TBoolean>;
    book: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    reader: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
}>, NextResult>;
