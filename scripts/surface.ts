// What programs may rely on, one promise a line. The build adds new lines to the record and never takes one out.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { TSchema } from "@sinclair/typebox";
import { flagOf } from "../src/cli/arguments.ts";
import { EXIT_CODES } from "../src/cli/terminal.ts";
import * as library from "../src/index.ts";
import { MAIN_COMMAND, toolName } from "../src/openclaw/manifest.ts";
import type { Outline } from "../src/operations/outline.ts";
import { outlines } from "../src/operations/outlines.ts";
import { settingFields } from "./manifest.ts";

export const SURFACE_FILE = "fixtures/public-surface.txt";

function valuesOf(schema: TSchema): string[] {
  if (schema.anyOf) return schema.anyOf.flatMap(valuesOf);
  if ("const" in schema) return [JSON.stringify(schema.const)];
  if (schema.type === "array") return valuesOf(schema.items).map((value) => `${value}[]`);
  return [schema.type, ...Object.keys(schema.properties ?? {}).map((field) => `{ ${field} }`)];
}

function promisesOf(outline: Outline): string[] {
  const { name, input, positional = [], tool, commands = [] } = outline;
  const fields = Object.entries(input.properties).flatMap(([field, schema]) => [
    ...valuesOf(schema).map((value) => `field ${name} ${field} takes ${value}`),
    positional.includes(field)
      ? `argument ${name} ${positional.indexOf(field) + 1} is ${field}`
      : `flag ${name} --${flagOf(field)}`,
  ]);
  return [
    `operation ${name} needs ${(input.required ?? []).join(" ") || "nothing"}`,
    ...fields,
    ...(tool ? [`tool ${toolName(outline)}`] : []),
    ...commands.flatMap((command) =>
      ["", ...Object.keys(command.subcommands ?? {})].map((word) => `command /${command.name} ${word}`.trim()),
    ),
  ];
}

export function currentSurface(): string[] {
  return [
    ...outlines.flatMap(promisesOf),
    `command /${MAIN_COMMAND.name}`,
    ...settingFields().flatMap(([key, schema]) => valuesOf(schema).map((value) => `setting ${key} takes ${value}`)),
    ...Object.keys(library).map((name) => `export ${name}`),
    ...Object.entries(EXIT_CODES).map(([code, exit]) => `error ${code} exits ${exit}`),
  ];
}

export function recordedSurface(): string[] {
  const path = join(import.meta.dirname, "..", SURFACE_FILE);
  return existsSync(path) ? readFileSync(path, "utf8").trim().split("\n") : [];
}

/** The recorded promises that no longer hold. An operation may come to need fewer fields, but not more. */
export function brokenPromises(recorded: readonly string[], current: readonly string[]): string[] {
  const needsNoMore = (promise: string): boolean => {
    const [operation, fields] = promise.split(" needs ");
    const now = current.find((line) => line.startsWith(`${operation} needs `))?.split(" needs ")[1];
    return Boolean(
      fields && now?.split(" ").every((field) => field === "nothing" || fields.split(" ").includes(field)),
    );
  };
  return recorded.filter((promise) => !current.includes(promise) && !needsNoMore(promise));
}

export const surfaceRecord = (): string =>
  `${[...new Set([...recordedSurface(), ...currentSurface()])].sort().join("\n")}\n`;
