import { type TNumber, type TOptional } from "@sinclair/typebox";
/** The confidence at which one contradiction convicts, and at which two do. */
export interface Thresholds {
    one: number;
    two: number;
}
export declare const THRESHOLDS: Thresholds;
export declare const thresholdFields: {
    convictOne: TOptional<TNumber>;
    convictTwo: TOptional<TNumber>;
};
export declare const auditSettings: {
    audit: TOptional<import("@sinclair/typebox").TObject<{
        convictOne: TOptional<TNumber>;
        convictTwo: TOptional<TNumber>;
    }>>;
};
