import type { TSchema } from "@sinclair/typebox";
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
export const toolName = (operation: Operation): string => `narrative_${operation.name}`;

function hintsFor(schema: TSchema, path: string[]): [string, object][] {
  const fields = [schema, ...(schema.anyOf ?? [])].flatMap((member) =>
    Object.entries<TSchema>(member.properties ?? {}),
  );
  return fields.flatMap(([name, field]) => [
    [
      [...path, name].join("."),
      { label: field.title, help: field.description, ...(name === "apiKey" && { sensitive: true }) },
    ],
    ...hintsFor(field, [...path, name]),
  ]);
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
    uiHints: Object.fromEntries(hintsFor(SettingsSchema, [])),
  };
}
