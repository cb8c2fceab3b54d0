import { type Moment } from "../moment.ts";
import { type Axis } from "./axis.ts";
export declare function timeline(moment: Moment, axis: Axis): HTMLElement | undefined;
export declare function tensions(moment: Moment): HTMLElement | undefined;
