// `npm start [-- FILE]`: one book from import to story graph, with the built-in analyser and no network.
import { join, relative } from "node:path";
import { Engine } from "../operations/engine.js";
import { bookFolder } from "../vault/books.js";
import { terminalCaller } from "./commands.js";
import { progressLine } from "./progress.js";
import { standaloneVault } from "./standalone.js";
import { fail, print } from "./terminal.js";
const FIXTURE = join(import.meta.dirname, "../../fixtures/the-tide-clerk.md");
const CHARACTERS_SHOWN = 12;
async function tour(engine, vault, path) {
    // npm moves to the package's root, and a relative path is meant from where the user stood.
    const caller = { ...terminalCaller(), folder: process.env.INIT_CWD ?? process.cwd() };
    const progress = progressLine(process.stderr);
    const run = (name, input) => engine.run(name, input, caller, { onProgress: progress.update }).finally(progress.clear);
    const shown = (file) => (file.startsWith(caller.folder) ? relative(caller.folder, file) : file);
    const imported = await run("import", { path });
    const { id: book, language } = imported.result;
    print(`${imported.render()}\n`);
    print(`${(await run("characters", { book, limit: CHARACTERS_SHOWN })).render()}\n`);
    const files = [`  Book and records ${shown(join(vault, bookFolder(book)))}`];
    if (language === "en") {
        const { paths } = (await run("analyze", { book })).result;
        print(`${(await run("graph", { book })).render()}\n`);
        const page = (await run("picture", { book, format: "page" })).result;
        files.push(`  Cited report     ${shown(paths.report)}`, `  Page to explore  ${shown(page.path)}`);
    }
    print(["Files", ...files].join("\n"));
    print(`\nNext: npm run narrative -- search "any words" --book ${book}`);
}
let engine;
try {
    const vault = standaloneVault();
    engine = new Engine({ vault, settings: { model: "none" } });
    await tour(engine, vault, process.argv[2] ?? FIXTURE);
}
catch (error) {
    fail(error);
}
finally {
    await engine?.close();
}
