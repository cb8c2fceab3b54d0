import type { ChatCommand } from "../operations/operation.ts";
import type { Outline } from "../operations/outline.ts";
export declare const PLUGIN: {
    id: string;
    name: string;
    description: string;
};
export declare const CLI_COMMAND: {
    name: string;
    description: string;
    hasSubcommands: boolean;
};
/** The chat command that reaches every tool. */
export declare const MAIN_COMMAND: ChatCommand;
export declare const toolOperations: readonly Outline[];
export declare const toolName: (operation: Outline) => string;
export declare const toolNames: readonly string[];
