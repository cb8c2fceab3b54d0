import { type Reading } from "./reading.ts";
import { type Telling } from "./tellings.ts";
export declare function withCourtships(reading: Reading, tellings: readonly Telling[]): Telling[];
