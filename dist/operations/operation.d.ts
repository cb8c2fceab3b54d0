import type { Static, TObject } from "@sinclair/typebox";
import type { Context } from "./context.ts";
export interface ChatCommand {
    /** Without the slash. */
    name: string;
    description: string;
    /** First words that lead to another operation: with `{ show: "sessions show" }`, `/name show 3` runs `sessions show 3`. */
    subcommands?: Readonly<Record<string, string>>;
    /** The answer to `/name help`. Default: the operation's fields and examples. */
    help?: string;
}
/** Declared once; the library, the command line, chat commands and the agent's tools are all derived from it. */
export interface Operation<Name extends string = string, Input extends TObject = TObject, Result = unknown> {
    name: Name;
    /** The first sentence is the summary in `--help`. An agent picks its tool by the whole. */
    description: string;
    /** Field descriptions become the help of the flags: `dryRun` is `--dry-run`. */
    input: Input;
    /** Fields given on the command line by place instead of by flag. An array field goes last and takes the rest. */
    positional?: readonly string[];
    /** The field that takes the path of a file captioned with its chat command. Default: `path`, if it has one. */
    attachment?: string;
    /** Command lines, without the program's name. */
    examples: readonly string[];
    /** Offers it to the agent as `narrative_<name>`. A tool's result is the text of `render`. */
    tool?: boolean;
    /** Chat commands of its own. Every tool is also there as `/narrative <name>`. */
    commands?: readonly ChatCommand[];
    /**
     * Returns a title when this input means long work, which then runs as a durable job: in the background in the
     * gateway, else in the foreground. A job is resumed by running it again, so `run` must skip the steps it has finished.
     * Whatever can be refused at once should be thrown from here.
     */
    job?(input: Static<Input>, context: Context): Promise<string | undefined>;
    /** Heavy modules are imported in here, so that listing the catalogue stays quick. */
    run(input: Static<Input>, context: Context): Promise<Result>;
    /** Plain text for people: no Markdown and no colours, since each door escapes it for its own medium. */
    render(result: Result, input: Static<Input>): string;
    /** Files in the vault that go to the chat with the text. */
    files?(result: Result): string[];
    /** True when `run` has itself sent the chat all there is to say, so that a command adds no reply where it need not. */
    answered?(result: Result, input: Static<Input>): boolean;
    /** For a result that is itself a verdict; 0 when left out. */
    exitCode?(result: Result, input: Static<Input>): number;
}
export declare function defineOperation<const Name extends string, Input extends TObject, Result>(operation: Operation<Name, Input, Result>): Operation<Name, Input, Result>;
export declare function summaryOf({ description }: Pick<Operation, "description">): string;
