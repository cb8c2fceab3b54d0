import type { Moment } from "../moment.ts";
import { type Axis } from "./axis.ts";
export declare function arcs(moment: Moment, axis: Axis): HTMLElement | undefined;
