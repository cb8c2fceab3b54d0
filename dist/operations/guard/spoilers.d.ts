import type { Params } from "../../guard/calls.ts";
import type { Objection } from "../../guard/decision.ts";
import type { Context } from "../context.ts";
import type { Operation } from "../operation.ts";
import type { Subjects } from "./subjects.ts";
/** Where an agent asks for more of a book than its reader has read, by `upto` or by moving the bookmark. */
export declare function spoilersIn(operation: Operation, input: Params, subjects: Subjects, context: Context): Promise<Objection[]>;
/** A file has no bookmark, so a book that is part read must be named as a book. */
export declare function sourcesIn(input: Params, { files }: Subjects, context: Context): Objection[];
