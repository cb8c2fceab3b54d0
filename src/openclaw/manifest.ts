import type { TSchema } from "@sinclair/typebox";
import { TOOL_PREFIX } from "../guard/calls.ts";
import { catalogue } from "../operations/catalogue.ts";
import type { ChatCommand, Operation } from "../operations/operation.ts";
import { SettingsSchema } from "../operations/settings.ts";

export const PLUGIN = {
  id: "narrative",
  name: "Narrative",
  description: "Work with long stories: cited search, cast and story graphs, with nothing past the reader's place.",
};

export const CLI_COMMAND = { name: "narrative", description: "Import, search and analyse books", hasSubcommands: true };

/** The chat command that reaches every tool. */
export const MAIN_COMMAND: ChatCommand = { name: "narrative", description: "Import, search and analyse books" };

export const toolOperations: readonly Operation[] = catalogue.filter((operation) => operation.tool);
export const toolName = (operation: Operation): string => TOOL_PREFIX + operation.name;

/** Every setting by its dotted key, each followed by those inside it. */
export function settingFields(schema: TSchema = SettingsSchema, prefix = ""): [key: string, schema: TSchema][] {
  const fields = [schema, ...(schema.anyOf ?? [])].flatMap((member) =>
    Object.entries<TSchema>(member.properties ?? {}),
  );
  return fields.flatMap(([name, field]) => [[prefix + name, field], ...settingFields(field, `${prefix}${name}.`)]);
}

function hintFor([key, { title, description }]: [string, TSchema]): [string, object] {
  return [key, { label: title, help: description, ...(key.endsWith("apiKey") && { sensitive: true }) }];
}

/** What `openclaw.plugin.json` holds. `npm run build` writes it. */
export function buildManifest(): object {
  const tools = toolOperations.map(toolName);
  const commands = [MAIN_COMMAND, ...catalogue.flatMap((operation) => operation.commands ?? [])];
  return {
    ...PLUGIN,
    activation: { onStartup: true },
    skills: ["./skills"],
    contracts: { tools },
    toolMetadata: Object.fromEntries(tools.map((tool) => [tool, { profiles: ["coding", "messaging"] }])),
    cliCommands: [CLI_COMMAND],
    commandAliases: commands.map(({ name }) => ({ name, kind: "runtime-slash", cliCommand: CLI_COMMAND.name })),
    configSchema: SettingsSchema,
    uiHints: Object.fromEntries(settingFields().map(hintFor)),
  };
}
