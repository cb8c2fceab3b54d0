import { TOOL_PREFIX } from "../guard/calls.ts";
import type { ChatCommand } from "../operations/operation.ts";
import type { Outline } from "../operations/outline.ts";
import { outlines } from "../operations/outlines.ts";

export const PLUGIN = {
  id: "narrative",
  name: "Narrative",
  description: "Work with long stories: cited search, cast and story graphs, with nothing past the reader's place.",
};

export const CLI_COMMAND = { name: "narrative", description: "Import, search and analyse books", hasSubcommands: true };

/** The chat command that reaches every tool. */
export const MAIN_COMMAND: ChatCommand = { name: "narrative", description: "Import, search and analyse books" };

export const toolOperations: readonly Outline[] = outlines.filter((operation) => operation.tool);
export const toolName = (operation: Outline): string => TOOL_PREFIX + operation.name;

export const toolNames: readonly string[] = toolOperations.map(toolName);
