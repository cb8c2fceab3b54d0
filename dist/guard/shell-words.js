const TOKEN = /(?<comment>#[^\n]*)|(?<redirect>\d*(?:<<<|<<-?|&?>[>|&]?|<))|(?<end>\$\(|[;&|()`\n])|(?<word>(?:'[^']*'|"(?:[^"\\]|\\.)*"|\\.|\$(?!\()|[^\s;&|()`<>'"\\$]+)+)/gs;
const HERE_DOCUMENT = /^\d*<<-?$/;
const QUOTED = /'([^']*)'|"((?:[^"\\]|\\.)*)"|\\(.)/gs;
const SUBSTITUTION = /\$\(([^()]*)\)|`([^`]*)`/g;
function wordOf(raw) {
    const text = raw.replace(QUOTED, (_, single, double, escaped = "") => single ?? double?.replace(/\\(["\\$`])/g, "$1") ?? escaped.replace("\n", ""));
    return { text, glob: /[*?[]/.test(raw.replace(QUOTED, "")) };
}
/** What runs inside double quotes, as in `"$(cat notes.md)"`. */
function substitutionsIn(raw) {
    const quoted = raw.includes('"') ? [...raw.matchAll(QUOTED)].flatMap(([, , double]) => double ?? []) : [];
    return quoted.flatMap((text) => [...text.matchAll(SUBSTITUTION)]).flatMap(([, a, b]) => splitCommands(a ?? b ?? ""));
}
function addWord(command, word, redirect) {
    if (redirect.endsWith("<<<"))
        command.document = word.text;
    else if (redirect)
        command[redirect.includes(">") ? "writes" : "reads"].push(word);
    else if (word.text.trim())
        command.words.push(word);
}
/** Gives a command the lines up to its marker, and returns where the script goes on. */
function takeDocument(script, from, { command, marker }) {
    const lines = script.slice(from).split("\n");
    const last = lines.findIndex((line) => line.trim() === marker);
    command.document = (last < 0 ? lines : lines.slice(0, last)).join("\n");
    return last < 0 ? script.length : from + lines.slice(0, last + 1).join("\n").length + 1;
}
/** Splits a script as a POSIX shell would, roughly: it expands nothing, and never fails. */
export function splitCommands(script) {
    const tokens = new RegExp(TOKEN);
    let command = { words: [], reads: [], writes: [] };
    const commands = [command];
    const awaited = [];
    let redirect = "";
    for (let token = tokens.exec(script); token; token = tokens.exec(script)) {
        const { end, word: raw, redirect: sign } = token.groups ?? {};
        if (raw)
            commands.push(...substitutionsIn(raw));
        if (raw && HERE_DOCUMENT.test(redirect))
            awaited.push({ command, marker: wordOf(raw).text });
        else if (raw)
            addWord(command, wordOf(raw), redirect);
        redirect = sign ?? "";
        if (!end)
            continue;
        if (end === "\n")
            tokens.lastIndex = awaited.splice(0).reduce((at, each) => takeDocument(script, at, each), tokens.lastIndex);
        command = { words: [], reads: [], writes: [] };
        commands.push(command);
    }
    return commands;
}
