import type { Diagnosis } from "../../doctor/doctor.ts";
export declare const doctor: import("../operation.ts").Operation<"doctor", import("@sinclair/typebox").TObject<{
    fix: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TBoolean>;
    probe: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TBoolean>;
}>, Diagnosis>;
