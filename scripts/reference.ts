// The reference pages, written from the catalogue and the settings' schema so that they cannot drift.
import type { TSchema } from "@sinclair/typebox";
import { flagOf } from "../src/cli/arguments.ts";
import { EXIT_CODES_HELP } from "../src/cli/terminal.ts";
import type { Outline } from "../src/operations/outline.ts";
import { outlines } from "../src/operations/outlines.ts";
import { settingFields } from "./manifest.ts";

const GENERATED = "<!-- Written by `npm run build`. Change the source, not this page. -->";

const code = (text: string): string => `\`${text}\``;
const prose = (text = ""): string => text.replace(/[|<*\\]/g, "\\$&");
const block = (language: string, lines: readonly string[]): string => [`\`\`\`${language}`, ...lines, "```"].join("\n");

function table(headings: string[], rows: string[][]): string {
  return [headings, headings.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

function typeOf(schema: TSchema): string {
  if ("const" in schema) return code(String(schema.const));
  if (schema.anyOf) return [...new Set(schema.anyOf.map(typeOf))].join(", ");
  return schema.type === "array" ? `list of ${typeOf(schema.items)}` : schema.type;
}

function entryFor({ name, description, input, positional = [], examples, tool, commands = [] }: Outline): string {
  const doors = [
    tool && `Tool ${code(`narrative_${name}`)}.`,
    commands.length && `In chat ${commands.map((command) => code(`/${command.name}`)).join(", ")}.`,
  ];
  const rows = Object.entries(input.properties).map(([field, schema]) => [
    `${code(field)}${input.required?.includes(field) ? " (required)" : ""}`,
    positional.includes(field)
      ? `argument ${positional.indexOf(field) + 1}`
      : code(`--${schema.default === true ? "no-" : ""}${flagOf(field)}`),
    typeOf(schema),
    prose(schema.description),
  ]);
  return [
    `### ${name}`,
    [prose(description), ...doors].filter(Boolean).join(" "),
    block(
      "sh",
      examples.map((example) => `narrative ${example}`),
    ),
    ...(rows.length ? [table(["Field", "Typed as", "Takes", "Meaning"], rows)] : []),
  ].join("\n\n");
}

export function commandsPage(): string {
  const sections = Map.groupBy(outlines, ({ section }) => section);
  const links = (entries: Outline[]): string => entries.map(({ name }) => `[${name}](#${name})`).join(", ");
  return `${[
    "# Commands and tools",
    GENERATED,
    "Each operation has the same name and fields on every door.",
    table(
      ["Door", "Form"],
      [
        [
          "Terminal",
          "`narrative search …` or `openclaw narrative search …`, with `--vault DIR`, `--json` and `--no-model`",
        ],
        ["Agent", "The tool `narrative_search`, for operations that are tools"],
        [
          "Chat",
          "`/narrative search …` for every tool, and the commands named below. A flag takes the words up to the next flag",
        ],
        ["Library", '`await narrative.run("search", { … })`, which returns what `--json` prints'],
      ],
    ),
    table(
      ["Section", "Operations"],
      [...sections].map(([section, entries]) => [section, links(entries)]),
    ),
    block("text", [EXIT_CODES_HELP]),
    ...[...sections].flatMap(([section, entries]) => [`## ${section}`, ...entries.map(entryFor)]),
  ].join("\n\n")}\n`;
}

export function configurationPage(): string {
  const example = {
    plugins: { entries: { narrative: { config: { libraryFolders: ["~/Books"], budget: { usd: 2 } } } } },
  };
  return `${[
    "# Configuration",
    GENERATED,
    "Nothing has to be set. In OpenClaw the settings go in `openclaw.json`; the library takes the same ones as options of `openNarrative`. An unknown key is an error.",
    block("json", [JSON.stringify(example, null, 2)]),
    "## Settings",
    table(
      ["Key", "Takes", "Meaning"],
      settingFields().map(([key, schema]) => [code(key), typeOf(schema), prose(schema.description)]),
    ),
    "## The `narrative` bin",
    "Outside OpenClaw there is no config file. The bin reads its flags and these variables.",
    table(
      ["Variable", "Meaning"],
      [
        ["`NARRATIVE_VAULT`", "The vault's folder. Default: `./narrative`"],
        ["`NARRATIVE_MODEL`, `NARRATIVE_PRICES`", "The model and its prices: see [models](models.md). Default: none"],
        ["`NARRATIVE_DEBUG`", "When set, an error also prints its stack"],
      ],
    ),
  ].join("\n\n")}\n`;
}
