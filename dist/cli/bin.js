#!/usr/bin/env node
import { readFileSync } from "node:fs";
import { Command } from "commander";
import { systemCodeOf } from "../errors.js";
import { mountCommands } from "./commands.js";
import { openStandalone } from "./standalone.js";
// Under an older Node the SQLite addon crashes the process without a word.
if (Number.parseInt(process.versions.node, 10) < 24) {
    console.error(`narrative: Node ${process.versions.node} is too old. Install Node 24 or later.`);
    process.exit(6);
}
// `narrative text emma | head` closes the pipe early, which is no error.
process.stdout.on("error", (error) => process.exit(systemCodeOf(error) === "EPIPE" ? 0 : 6));
const { version, description } = JSON.parse(readFileSync(new URL("../../package.json", import.meta.url), "utf8"));
const program = new Command("narrative").description(description).version(version);
mountCommands(program, {
    program: "narrative",
    defaultVault: "$NARRATIVE_VAULT, else ./narrative",
    openEngine: openStandalone,
});
await program.parseAsync();
