import { NarrativeError } from "../errors.js";
import { summaryOf } from "../operations/operation.js";
import { outlines } from "../operations/outlines.js";
import { flagOf, fromWord, fromWords } from "./arguments.js";
import { progressLine } from "./progress.js";
import { EXIT_CODES_HELP, fail, print, printJson } from "./terminal.js";
const FIRST_STEPS = ["import", "bookmark", "search", "characters", "graph", "next"];
export const terminalCaller = () => ({ door: "cli", reader: "local", owner: true, folder: process.cwd() });
function addField(command, operation, field, schema) {
    const choices = schema.anyOf?.flatMap((member) => member.const ?? []) ?? [];
    const description = `${schema.description ?? ""}${choices.length ? ` (${choices.join(", ")})` : ""}`;
    const name = flagOf(field);
    if (operation.positional?.includes(field)) {
        // The last one takes the remaining words, as in a chat, so that a query needs no quotes.
        const term = operation.positional.at(-1) === field ? `${name}...` : name;
        command.argument(operation.input.required?.includes(field) ? `<${term}>` : `[${term}]`, description);
    }
    else if (schema.type === "boolean") {
        command.option(`--${schema.default === true ? "no-" : ""}${name}`, description);
    }
    else {
        command.option(`--${name} <${schema.type === "array" ? "values..." : "value"}>`, description);
    }
}
function inputFrom(command, operation) {
    const flags = command.opts();
    const fields = Object.entries(operation.input.properties).map(([field, schema]) => {
        const place = operation.positional?.indexOf(field) ?? -1;
        const given = place < 0 ? flags[field] : command.processedArgs[place];
        if (!Array.isArray(given))
            return [field, fromWord(schema, given)];
        return [field, given.length ? fromWords(schema, given) : undefined];
    });
    return Object.fromEntries(fields);
}
async function execute(command, operation, mount) {
    const flags = command.optsWithGlobals();
    const progress = progressLine(process.stderr);
    let engine;
    try {
        engine = await mount.openEngine(flags);
        const outcome = await engine
            .run(operation.name, inputFrom(command, operation), terminalCaller(), { onProgress: progress.update })
            .finally(progress.clear);
        if (flags.json)
            printJson(outcome.result);
        else
            print(outcome.render());
        process.exitCode = outcome.exitCode;
    }
    catch (error) {
        fail(error, flags.json);
    }
    finally {
        await engine?.close();
    }
}
function examplesHelp(examples, { program }) {
    return `\nExamples:\n${examples.map((example) => `  ${program} ${example}`).join("\n")}`;
}
/** Commander's complaints become the same one line, and the same exit code, as any other bad input. */
function reportUsageErrors(command, typed) {
    command.showHelpAfterError(false).configureOutput({ outputError: () => { } });
    command.exitOverride(({ code, message, exitCode }) => {
        if (exitCode === 0 || code === "commander.help")
            return;
        const reason = message.replace(/^error: (.)/, (_, first) => first.toUpperCase()).replace(/([^.)])$/, "$1.");
        fail(new NarrativeError("invalid_input", reason, `See "${typed} --help".`), process.argv.includes("--json"));
        process.exit();
    });
}
/** Gives `root` a subcommand for every operation in the catalogue. */
export function mountCommands(root, mount) {
    const firstExamples = outlines.flatMap(({ name, examples }) => (FIRST_STEPS.includes(name) && examples[0]) || []);
    root
        .option("--vault <dir>", `The vault's folder. Default: ${mount.defaultVault}`)
        .option("--json", "Print the result as JSON")
        .option("--no-model", "Use the built-in analyser only")
        // Else, under the host, which sets it, these flags would not be taken after a subcommand.
        .enablePositionalOptions(false)
        .helpCommand(false)
        .configureHelp({ showGlobalOptions: true, subcommandTerm: (command) => command.name() })
        .addHelpText("after", `${examplesHelp(firstExamples, mount)}\n\n${EXIT_CODES_HELP}`);
    reportUsageErrors(root, mount.program);
    for (const operation of outlines) {
        const command = root
            .command(operation.name)
            .helpGroup(`${operation.section}:`)
            .summary(summaryOf(operation))
            .description(operation.description)
            .addHelpText("after", examplesHelp(operation.examples, mount))
            .action(() => execute(command, operation, mount));
        const { properties } = operation.input;
        for (const field of new Set([...(operation.positional ?? []), ...Object.keys(properties)])) {
            const schema = properties[field];
            if (schema)
                addField(command, operation, field, schema);
        }
        reportUsageErrors(command, `${mount.program} ${operation.name}`);
    }
}
