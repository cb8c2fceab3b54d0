import type { Static, TObject } from "@sinclair/typebox";
import type { Context } from "./context.ts";

/** Declared once; the library, the command line and the agent's tools are all derived from it. */
export interface Operation<Name extends string = string, Input extends TObject = TObject, Result = unknown> {
  name: Name;
  /** The first sentence is the summary in `--help`. An agent picks its tool by the whole. */
  description: string;
  /** Field descriptions become the help of the flags: `dryRun` is `--dry-run`. */
  input: Input;
  /** Fields given on the command line by place instead of by flag. An array field goes last and takes the rest. */
  positional?: readonly string[];
  /** Command lines, without the program's name. */
  examples: readonly string[];
  /** Offers it to the agent as `narrative_<name>`. A tool's result is the text of `render`. */
  tool?: boolean;
  /** Heavy modules are imported in here, so that listing the catalogue stays quick. */
  run(input: Static<Input>, context: Context): Promise<Result>;
  /** Plain text for people: no Markdown and no colours, since each door escapes it for its own medium. */
  render(result: Result, input: Static<Input>): string;
  /** For a result that is itself a verdict; 0 when left out. */
  exitCode?(result: Result): number;
}

export function defineOperation<const Name extends string, Input extends TObject, Result>(
  operation: Operation<Name, Input, Result>,
): Operation<Name, Input, Result> {
  return operation;
}
