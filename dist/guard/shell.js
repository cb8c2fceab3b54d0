import { basename, join } from "node:path";
import { splitCommands } from "./shell-words.js";
const setOf = (names) => new Set(names.split(" "));
const PREFIXES = setOf("sudo env time nohup nice timeout command exec xargs npx busybox if then else while until do { !");
const OPENING_NOTHING = setOf("echo printf export which type man mkdir for true false");
const LISTING = setOf("ls stat du df wc file test [ [[ tree realpath readlink basename dirname sha256sum md5sum");
const READING = setOf("cat tac nl head tail less more bat cut sort uniq tr fold fmt rev paste diff cmp comm strings xxd od hexdump base64 iconv");
/** Their first operand is a pattern or a program, and no file. */
const FILTERING = setOf("grep egrep fgrep rg ag ack sed awk gawk jq");
const SEARCHING = setOf("grep egrep fgrep rg ag ack");
const CHANGING = setOf("tee touch truncate");
const REMOVING = setOf("rm rmdir unlink shred trash");
const COPYING = setOf("cp mv ln install rsync scp");
const SHELLS = setOf("sh bash zsh dash ksh eval");
const INTERPRETER = /^(?:python[\d.]*|node|deno|bun|perl|ruby|php|sqlite3|pwsh|powershell)$/;
const GIT_LISTING = setOf("add status commit ls-files push check-ignore");
const MOST_DEPTH = 4;
const MOST_FOLDERS = 32;
const isFlag = ({ text }) => text.startsWith("-");
const literal = (text) => ({ text, glob: false });
/** A file may also be given as `--file=FILE`, `if=FILE` or `@FILE`. */
const valueIn = (word) => ({ ...word, text: word.text.replace(/^(?:[\w-]+=)?@?/, "") });
/** The quoted strings of a script that could be files. */
const filesInScript = (script) => [...script.matchAll(/["']([^"'\n]{1,250}\.\w{1,8})["']/g)].map(([, text = ""]) => literal(text));
function withoutPrefixes(words) {
    const start = words.findIndex((word) => !PREFIXES.has(word.text) && !/^(?:-|\w+=|\d+[smh]?$)/.test(word.text));
    return start < 0 ? [] : words.slice(start);
}
function usesOfFilter(program, args) {
    // The value of an option such as `-A 3` is not the pattern.
    const files = args.filter((word, at) => !isFlag(word) && !/^-[ABCmgt]$/.test(args[at - 1]?.text ?? "")).slice(1);
    if (SEARCHING.has(program)) {
        const shallow = program.endsWith("grep") && !args.some(({ text }) => /^(?:-\w*r|--recursive)/i.test(text));
        return shallow ? [[files, "read"]] : [[files.length ? files : [literal(".")], "search"]];
    }
    const inPlace = program === "sed" && args.some(({ text }) => /^(?:-\w*i|--in-place)/.test(text));
    return [[files, inPlace ? "change" : "read"]];
}
function usesOfCopy(program, operands) {
    const [sources, target] = [operands.slice(0, -1), operands.at(-1)];
    if (!target)
        return [];
    const arrivals = sources.map(({ text }) => literal(join(target.text, basename(text))));
    const taking = program === "mv" ? [sources, "remove", "read"] : [sources, "search"];
    return [taking, [[target, ...arrivals], "change"]];
}
function usesOfFind(args) {
    const firstFlag = args.findIndex(isFlag);
    const folders = firstFlag < 0 ? args : args.slice(0, firstFlag);
    // A search of the whole workspace is most likely for something else.
    const named = folders.filter(({ text }) => !/^[./~]*$/.test(text));
    if (args.some(({ text }) => text === "-delete" || text === "rm"))
        return [[named, "remove"]];
    return [[folders, args.some(({ text }) => text.startsWith("-exec")) ? "search" : "list"]];
}
function usesOf(program, args, document = "") {
    const operands = args.filter((word) => !isFlag(word));
    if (OPENING_NOTHING.has(program))
        return [];
    if (program === "git" && GIT_LISTING.has(operands[0]?.text ?? ""))
        return [];
    if (LISTING.has(program))
        return [[operands, "list"]];
    if (READING.has(program))
        return [[operands, "read"]];
    if (CHANGING.has(program))
        return [[operands, "change"]];
    if (REMOVING.has(program))
        return [[operands, "remove"]];
    if (FILTERING.has(program))
        return usesOfFilter(program, args);
    if (COPYING.has(program))
        return usesOfCopy(program, operands);
    if (program === "find")
        return usesOfFind(args);
    const scripts = INTERPRETER.test(program) ? [document, ...args.map(({ text }) => text)] : [];
    // Any other program may do anything with a file that it is given.
    return [[[...args.map(valueIn), ...scripts.flatMap(filesInScript)], "change", "read"]];
}
function ownRun(program, args) {
    if (program === "narrative" || program === "openclaw-narrative")
        return [args];
    const at = program === "openclaw" ? args.slice(0, 3).indexOf("narrative") : -1;
    return at < 0 ? [] : [args.slice(at + 1)];
}
function scriptsOf(program, args, { document }) {
    if (program === "eval")
        return [args.join(" ")];
    const inline = SHELLS.has(program) ? args.findIndex((arg) => /^-\w*c$/.test(arg)) : -1;
    if (inline >= 0)
        return args.slice(inline + 1, inline + 2);
    return SHELLS.has(program) && document ? [document] : [];
}
/** `start` is the folder that the command runs in, when that is not the workspace. */
export function readCommand(script, start = [], depth = 0) {
    const reading = { touches: [], ownRuns: [] };
    let from = start;
    const note = ([words, ...accesses]) => {
        for (const { text, glob } of words.filter((word) => word.text && !isFlag(word))) {
            const path = text.replace(/^\$\{?HOME\b\}?/, "~").replace(/^\$\{?PWD\b\}?/, ".");
            for (const access of accesses)
                reading.touches.push({ path, access, from, glob });
        }
    };
    for (const command of splitCommands(script)) {
        note([command.reads, "read"]);
        note([command.writes, "change"]);
        const [first, ...args] = withoutPrefixes(command.words);
        if (!first)
            continue;
        const [program, texts] = [basename(first.text), args.map(({ text }) => text)];
        const scripts = depth < MOST_DEPTH ? scriptsOf(program, texts, command) : [];
        const runs = ownRun(program, texts);
        if (program === "cd" || program === "pushd")
            from = [...from, texts.at(-1) ?? "~"].slice(0, MOST_FOLDERS);
        else if (!scripts.length && !runs.length)
            usesOf(program, args, command.document).forEach(note);
        const inner = scripts.map((text) => readCommand(text, from, depth + 1));
        for (const touch of inner.flatMap(({ touches }) => touches))
            reading.touches.push(touch);
        reading.ownRuns.push(...runs, ...inner.flatMap(({ ownRuns }) => ownRuns));
    }
    return reading;
}
