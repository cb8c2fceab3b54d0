import type { Vault } from "../../vault/vault.ts";
import { type Triplet } from "../measuring/triplets.ts";
declare const PARTS: readonly ["train", "validation", "test"];
export type Splits<T> = Record<(typeof PARTS)[number], T[]>;
export declare function mapSplits<From, To>(splits: Splits<From>, work: (part: From[], name: string) => Promise<To[]>): Promise<Splits<To>>;
/** 70/15/15, with no story in two parts: a triplet that would bridge two is dropped. */
export declare function split(triplets: readonly Triplet[], seed: number): Splits<Triplet>;
/** The saved splits of this data and seed, which are made first where there are none. */
export declare function splitsOf(vault: Vault, triplets: readonly Triplet[], seed: number): Promise<{
    folder: string;
    splits: Splits<Triplet>;
}>;
export {};
