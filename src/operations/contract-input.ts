import { type Static, Type } from "@sinclair/typebox";
import { RULE_NAMES } from "../contracts/rules.ts";
import { NarrativeError } from "../errors.ts";
import type { Caller } from "../jobs/caller.ts";
import { horizonFields, inputOf } from "./fields.ts";
import { spendingFields } from "./spending.ts";

const ACTIONS = ["segment", "parse", "infer", "assess", "sync"] as const;
export const ALL_RULES = [...RULE_NAMES, "source_changed"] as const;

export const contractInput = inputOf({
  action: Type.Union(
    ACTIONS.map((action) => Type.Literal(action)),
    { description: "What to do" },
  ),
  path: Type.Optional(
    Type.String({ minLength: 1, description: "A manuscript's file or folder, or a contract's YAML file" }),
  ),
  book: Type.Optional(
    Type.String({ minLength: 1, description: "A book in the vault, by id or title, as the manuscript" }),
  ),
  manuscript: Type.Optional(
    Type.String({ minLength: 1, description: "With a contract as path: where its manuscript is now" }),
  ),
  output: Type.Optional(
    Type.String({
      minLength: 1,
      description: "At the terminal only: the file for the Markdown, the contract or the JSON report",
    }),
  ),
  force: Type.Optional(Type.Boolean({ description: "Replace a file that is in the way, and keep a backup of it" })),
  verify: Type.Optional(Type.Boolean({ description: "For assess: have the model check each change against the text" })),
  rules: Type.Optional(
    Type.Array(Type.Union(ALL_RULES.map((rule) => Type.Literal(rule))), {
      minItems: 1,
      description: `For assess: apply only these of ${ALL_RULES.join(", ")}`,
    }),
  ),
  format: Type.Optional(
    Type.Union([Type.Literal("table"), Type.Literal("json")], {
      description: "For assess: a table with a chart, or Novel Testbed's report. Default: table",
    }),
  ),
  ...horizonFields,
  ...spendingFields,
});

export type ContractInput = Static<typeof contractInput>;

export const isYaml = (path = ""): boolean => /\.ya?ml$/i.test(path);
export const isLocal = ({ door }: Caller): boolean => door === "cli" || door === "library";
export const usesModel = ({ action, verify }: ContractInput): boolean => action === "infer" || Boolean(verify);

export function checkContractInput(input: ContractInput, caller: Caller): void {
  const { action, path, book, manuscript, output } = input;
  const refuse = (reason: string, remedy: string): NarrativeError =>
    new NarrativeError("invalid_input", reason, remedy);
  if (output && !isLocal(caller)) {
    throw new NarrativeError("forbidden", "A file to write can be chosen only at the terminal.", 'Leave "output" out.');
  }
  const manuscripts = [!isYaml(path) && path, book, manuscript].filter(Boolean);
  if (!path && !manuscripts.length) throw refuse(`${action} has nothing to work on.`, 'Give a "path" or a "book".');
  if (manuscripts.length > 1) throw refuse("That names two manuscripts.", "Give one. A contract's name ends in .yaml.");
  if (isYaml(path) && (action === "segment" || action === "parse")) {
    throw refuse(`${action} takes a manuscript, and this is a contract.`, 'Use "assess", "infer" or "sync" on it.');
  }
  if (output && action !== "segment" && action !== "assess" && !isYaml(output)) {
    throw refuse("A contract's name ends in .yaml or .yml.", 'Give such an "output".');
  }
  const misplaced = (["verify", "rules", "format"] as const).find((field) => action !== "assess" && input[field]);
  if (misplaced) throw refuse(`"${misplaced}" belongs to assess.`, "Leave it out.");
}
