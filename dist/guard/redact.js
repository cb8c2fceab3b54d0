import { clip } from "../wording.js";
import { isRecord } from "./calls.js";
const HIDDEN = "[redacted]";
const KEPT = { characters: 200, items: 12, depth: 3 };
/** A secret that begins in the part that is kept ends well within this. */
const SCANNED_CHARACTERS = 2000;
const SECRET_NAME = "(?:key|token|secret|pass(?:word|wd|phrase)|credentials?|auth(?:orization)?|cookie|signature)";
const SECRET_FIELD = new RegExp(`${SECRET_NAME}$|^(?:env|headers)$`, "i");
/** What is being written is no business of the record. */
const CONTENT_FIELDS = ["content", "edits", "input", "reflection"];
const SECRETS = [
    /(-----BEGIN [A-Z ]*PRIVATE KEY-----)[\s\S]*/g,
    /\b((?:Bearer|Basic) +)[\w.~+/=-]{8,}/g,
    /(:\/\/)[^\s/]+(?=@)/g,
    /((?:^|\s)(?:-u|--user) +)\S+:\S+/g,
    new RegExp(String.raw `(${SECRET_NAME}["']?(?:=|: *)|--[\w-]{0,30}${SECRET_NAME} +)(?:"[^"]*"|'[^']*'|[^\s&"']+)`, "gi"),
    /()(?:\b(?:sk|pk|xox[a-z]|xapp|gh[pousr]|github_pat|glpat)[-_][\w-]{10,}|\b(?:AKIA|AIza)[\w-]{12,}|\beyJ[\w-]{8,}\.[\w.-]+|\d{6,12}:[\w-]{30,})/g,
];
export function redactText(text, most = KEPT.characters) {
    const head = text.slice(0, SCANNED_CHARACTERS);
    return clip(SECRETS.reduce((rest, secret) => rest.replace(secret, `$1${HIDDEN}`), head), most);
}
/** A call's arguments, short and without what looks like a secret. */
export function redact(value, depth = 0) {
    if (typeof value === "string")
        return redactText(value);
    if (typeof value !== "object" || value === null)
        return value;
    if (depth >= KEPT.depth)
        return "…";
    if (!isRecord(value))
        return Object.values(value)
            .slice(0, KEPT.items)
            .map((item) => redact(item, depth + 1));
    const fields = Object.entries(value).slice(0, KEPT.items);
    const kept = (name, field) => {
        if (SECRET_FIELD.test(name))
            return HIDDEN;
        return CONTENT_FIELDS.includes(name) ? "…" : redact(field, depth + 1);
    };
    return Object.fromEntries(fields.map(([name, field]) => [redactText(name, 40), kept(name, field)]));
}
