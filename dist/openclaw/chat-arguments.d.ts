import type { Outline } from "../operations/outline.ts";
/** Reads what follows a chat command as the command line would. The last positional field takes the remaining words. */
export declare function parseChatArguments({ name, input, positional }: Outline, text: string): Record<string, unknown>;
