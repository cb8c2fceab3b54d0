import { TOOL_PREFIX } from "../guard/calls.js";
import { outlines } from "../operations/outlines.js";
export const PLUGIN = {
    id: "narrative",
    name: "Narrative",
    description: "Work with long stories: cited search, cast and story graphs, with nothing past the reader's place.",
};
export const CLI_COMMAND = { name: "narrative", description: "Import, search and analyse books", hasSubcommands: true };
/** The chat command that reaches every tool. */
export const MAIN_COMMAND = { name: "narrative", description: "Import, search and analyse books" };
export const toolOperations = outlines.filter((operation) => operation.tool);
export const toolName = (operation) => TOOL_PREFIX + operation.name;
export const toolNames = toolOperations.map(toolName);
