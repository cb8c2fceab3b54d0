export declare const PORTION_SIZE: {
    least: number;
    usual: number;
    most: number;
};
export declare const SCHEDULE_ACTIONS: readonly ["set", "pause", "resume", "remove", "list", "queue", "unqueue"];
export type ScheduleAction = (typeof SCHEDULE_ACTIONS)[number];
export declare const pacingSettings: {
    pacing: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TObject<{
        size: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TInteger>;
        timeZone: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    }>>;
};
