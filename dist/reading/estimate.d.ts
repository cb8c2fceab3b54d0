import type { Model } from "../model/model.ts";
import type { Estimate } from "../model/usage.ts";
import type { Reading } from "./session.ts";
/** What the rest of a session would cost. Each prompt depends on replies to come, so stand-ins take their place. */
export declare function estimateReading(reading: Reading, model: Model): Estimate;
