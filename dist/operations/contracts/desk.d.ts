import { type Comparison } from "../../contracts/drift.ts";
import { type Contract } from "../../contracts/read.ts";
import type { Fingerprint } from "../../contracts/results.ts";
import { type Source } from "../../contracts/source.ts";
import type { Context } from "../context.ts";
import { type ContractInput } from "./input.ts";
/** A contract as it was found, with its manuscript. */
export interface Desk {
    path: string;
    /** The file as it was read; nothing for a contract that is being made. */
    text?: string;
    contract: Contract;
    source?: Source;
    /** The copy that the contract was made from, while it is still that. */
    copy?: Source;
}
/** Two drafts may have one name, so a file's folder in the vault is named after its whole path. */
export declare function homeOf(context: Context, { book, path }: Source["origin"]): string;
/** The manuscript that the input names. */
export declare function givenSource(input: ContractInput, context: Context): Promise<Source | undefined>;
export declare function openDesk(input: ContractInput, context: Context, path: string, given?: Source): Promise<Desk>;
export declare function fingerprintOf({ contract, source }: Desk): Fingerprint;
/** The manuscript, or failing that its copy, set against the contract. */
export declare function comparisonOf({ path, contract, source, copy }: Desk): Comparison;
/** Where a changed contract goes. From a chat, one that lies outside the vault is left alone and gets a copy inside. */
export declare function destinationOf(input: ContractInput, context: Context, path: string): string;
/** Writes a file of ours, and returns the path of the backup if something had to make way. */
export declare function place(context: Context, path: string, text: string, force?: boolean): string | undefined;
/** Stamps the contract with its manuscript, and writes it with a copy of that beside it. */
export declare function saveDesk(desk: Desk, context: Context, destination: string, force?: boolean): Promise<string | undefined>;
