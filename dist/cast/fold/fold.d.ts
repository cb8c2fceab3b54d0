import { type Observations } from "../scan/observations.ts";
import type { Cast } from "../types.ts";
import { type Amendment } from "./amendments.ts";
/** Makes a cast of observations. It reads `text` only where they point, so it cannot see past them. */
export declare function foldCast(text: string, observed: Observations, amendments: readonly Amendment[]): Cast;
