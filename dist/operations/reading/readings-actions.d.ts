import type { Context } from "../context.ts";
import type { ReadingsInput, ReadingsResult } from "./readings.ts";
export declare function list(context: Context, { id }: ReadingsInput): Promise<ReadingsResult>;
/** With no session named, it is the latest. */
export declare function show(context: Context, input: ReadingsInput): Promise<ReadingsResult>;
export declare function stop(context: Context, { id }: ReadingsInput): Promise<ReadingsResult>;
export declare function resume(context: Context, input: ReadingsInput): Promise<ReadingsResult>;
