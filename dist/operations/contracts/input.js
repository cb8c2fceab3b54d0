import { existsSync } from "node:fs";
import { Type } from "@sinclair/typebox";
import { oneOf } from "../../common/one-of.js";
import { RULE_NAMES } from "../../contracts/rules.js";
import { NarrativeError } from "../../errors.js";
import { isLocal } from "../../jobs/caller.js";
import { findBook } from "../../vault/books.js";
import { horizonFields, inputOf } from "../fields.js";
import { absolutePath } from "../paths.js";
import { spendingFields } from "../spending.js";
const ACTIONS = ["segment", "parse", "infer", "assess", "sync"];
export const ALL_RULES = [...RULE_NAMES, "source_changed"];
export const contractInput = inputOf({
    action: oneOf(ACTIONS, "What to do"),
    path: Type.Optional(Type.String({
        minLength: 1,
        description: "A manuscript's file or folder, a contract's YAML file, or a book in the vault",
    })),
    book: Type.Optional(Type.String({ minLength: 1, description: "A book in the vault, by id or title, as the manuscript" })),
    manuscript: Type.Optional(Type.String({ minLength: 1, description: "With a contract as path: where its manuscript is now" })),
    out: Type.Optional(Type.String({
        minLength: 1,
        description: "At the terminal only: the file for the Markdown, the contract or the JSON report",
    })),
    force: Type.Optional(Type.Boolean({ description: "Replace a file that is in the way, and keep a backup of it" })),
    verify: Type.Optional(Type.Boolean({ description: "For assess: have the model check each change against the text" })),
    rules: Type.Optional(Type.Array(oneOf(ALL_RULES), {
        minItems: 1,
        description: `For assess: apply only these of ${ALL_RULES.join(", ")}`,
    })),
    format: Type.Optional(oneOf(["table", "json"], "For assess: a table with a chart, or Novel Testbed's report. Default: table")),
    ...horizonFields,
    ...spendingFields,
});
export const isYaml = (path = "") => /\.ya?ml$/i.test(path);
export const usesModel = ({ action, verify }) => action === "infer" || Boolean(verify);
/** As with other commands, a book's name may stand where a file would. A file of that name comes first. */
function withBookNamed(input, { vault, caller }) {
    const { path, ...rest } = input;
    if (!path || rest.book || /[\\/]|\.\w{1,8}$/.test(path) || existsSync(absolutePath(caller.folder, path)))
        return input;
    return { ...rest, book: findBook(vault, path).id };
}
export function checkedContractInput(given, context) {
    const input = withBookNamed(given, context);
    checkContractInput(input, context.caller);
    return input;
}
function checkContractInput(input, caller) {
    const { action, path, book, manuscript, out } = input;
    const refuse = (reason, remedy) => new NarrativeError("invalid_input", reason, remedy);
    if (out && !isLocal(caller)) {
        throw new NarrativeError("forbidden", "A file to write can be chosen only at the terminal.", 'Leave "out" out.');
    }
    const manuscripts = [!isYaml(path) && path, book, manuscript].filter(Boolean);
    if (!path && !manuscripts.length)
        throw refuse(`${action} has nothing to work on.`, 'Give a "path" or a "book".');
    if (manuscripts.length > 1)
        throw refuse("That names two manuscripts.", "Give one. A contract's name ends in .yaml.");
    if (isYaml(path) && (action === "segment" || action === "parse")) {
        throw refuse(`${action} takes a manuscript, and this is a contract.`, 'Use "assess", "infer" or "sync" on it.');
    }
    if (out && action !== "segment" && action !== "assess" && !isYaml(out)) {
        throw refuse("A contract's name ends in .yaml or .yml.", 'Give such an "out".');
    }
    const misplaced = ["verify", "rules", "format"].find((field) => action !== "assess" && input[field]);
    if (misplaced)
        throw refuse(`"${misplaced}" belongs to assess.`, "Leave it out.");
}
