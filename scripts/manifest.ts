import type { TSchema } from "@sinclair/typebox";
import { CLI_COMMAND, MAIN_COMMAND, PLUGIN, toolNames } from "../src/openclaw/manifest.ts";
import { outlines } from "../src/operations/outlines.ts";
import { SettingsSchema } from "../src/operations/settings.ts";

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
  const commands = [MAIN_COMMAND, ...outlines.flatMap((operation) => operation.commands ?? [])];
  return {
    ...PLUGIN,
    activation: { onStartup: true },
    skills: ["./skills"],
    contracts: { tools: toolNames },
    toolMetadata: Object.fromEntries(toolNames.map((tool) => [tool, { profiles: ["coding", "messaging"] }])),
    cliCommands: [CLI_COMMAND],
    commandAliases: commands.map(({ name }) => ({ name, kind: "runtime-slash", cliCommand: CLI_COMMAND.name })),
    configSchema: SettingsSchema,
    uiHints: Object.fromEntries(settingFields().map(hintFor)),
  };
}
