import type { Preferences } from "../../pacing/shelf.ts";
export declare const currentBookField: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
/** Each is remembered for that reader and book. */
export declare const portionFields: {
    size: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TInteger>;
    minutes: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TNumber>;
    interpret: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TBoolean>;
    plain: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TBoolean>;
};
export declare function preferencesIn({ size, minutes, interpret, plain }: Preferences & {
    plain?: boolean;
}): Preferences;
