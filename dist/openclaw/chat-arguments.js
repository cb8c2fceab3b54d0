import { flagOf, fromWords } from "../cli/arguments.js";
import { NarrativeError } from "../errors.js";
import { clip } from "../wording.js";
// Phones turn quotes curly and two hyphens into a dash.
const WORD = /["“„«]([^"“”«»]*)["“”»](?=\s|$)|['‘]([^'‘’]*)['’](?=\s|$)|(?:--|[—–])([a-z][a-z-]*)(?:=|(?=\s|$))|(\S+)/g;
/** A flag takes every word up to the next flag, so that `--lens a tired detective` needs no quotes. */
function splitWords(text, isSwitch) {
    const words = { plain: [], flags: new Map() };
    let current = words.plain;
    for (const [, double, single, flag, bare] of text.matchAll(WORD)) {
        if (flag === undefined) {
            current.push(double ?? single ?? bare ?? "");
            continue;
        }
        const values = [];
        words.flags.set(flag, values);
        current = isSwitch(flag) ? words.plain : values;
    }
    return words;
}
/** Reads what follows a chat command as the command line would. The last positional field takes the remaining words. */
export function parseChatArguments({ name, input, positional = [] }, text) {
    const fieldOf = (flag) => Object.entries(input.properties).find(([field, { type }]) => flagOf(field) === flag || (type === "boolean" && `no-${flagOf(field)}` === flag));
    const { plain, flags } = splitWords(text, (flag) => fieldOf(flag)?.[1].type === "boolean");
    const refuse = (what) => new NarrativeError("invalid_input", `${name} does not take "${clip(what, 40)}".`, `See /narrative help ${name}.`);
    const parsed = {};
    for (const [flag, words] of flags) {
        const [field, schema] = fieldOf(flag) ?? [];
        if (!field || !schema)
            throw refuse(`--${flag}`);
        parsed[field] = schema.type === "boolean" ? flagOf(field) === flag : fromWords(schema, words);
    }
    const open = positional.filter((field) => !(field in parsed));
    for (const [place, field] of open.entries()) {
        const words = plain.splice(0, place === open.length - 1 ? plain.length : 1);
        const schema = input.properties[field];
        if (schema && words.length)
            parsed[field] = fromWords(schema, words);
    }
    if (plain.length)
        throw refuse(plain.join(" "));
    return parsed;
}
