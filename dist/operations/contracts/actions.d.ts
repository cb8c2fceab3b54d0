import type { ContractResult } from "../../contracts/results.ts";
import { type Work } from "../../contracts/scene.ts";
import type { Context } from "../context.ts";
import { type Desk } from "./desk.ts";
import { type ContractInput } from "./input.ts";
/** All that can be refused before a model is paid. */
export declare function workFor(input: ContractInput, context: Context): Promise<{
    desk: Desk;
    work: Work;
}>;
export declare function runContract(input: ContractInput, context: Context): Promise<ContractResult>;
