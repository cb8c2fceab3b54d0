import { type ThemeNode } from "../story-graph.ts";
import { type Reading } from "./reading.ts";
export declare function themesOf(reading: Reading): ThemeNode[];
