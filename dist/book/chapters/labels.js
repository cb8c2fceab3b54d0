import { fold } from "../words.js";
import { CJK_NUMERAL, leadingNumeral } from "./numerals.js";
const LONGEST_HEADING = 400;
const ROLES = [
    [
        "chapter",
        /^(?:chapter|chap|ch|stave|canto|letter|episode|chapitre|chant|lettre|kapitel|gesang|capitulo|capitolo|hoofdstuk|rozdzial|kapitola|luku|fejezet|глава|песнь|песня|письмо|розділ|[回章話话장])$/,
    ],
    [
        "part",
        /^(?:part|book|volume|vol|act|partie|livre|tome|acte|teil|buch|band|akt|aufzug|parte|libro|acto|atto|deel|часть|книга|том|деиствие|[部卷巻篇編编幕부])$/,
    ],
    ["scene", /^(?:scene|szene|auftritt|escena|scena|сцена|явление|[場场節节])$/],
];
const CJK_LABEL = new RegExp(`^(?:[第제] ?(${CJK_NUMERAL}|[\\d０-９]{1,4}) ?(.)|([卷巻])之?(${CJK_NUMERAL}))(.*)$`, "su");
const SEPARATOR = /^ ?[-–—.:：、)\]\n|·]+[-–—\s]*/;
const roleOf = (word) => ROLES.find(([, words]) => words.test(word))?.[0] ?? "other";
function cjkLabel(text) {
    const found = CJK_LABEL.exec(text);
    const [word, title] = [found?.[2] ?? found?.[3], found?.[5] ?? ""];
    if (!found || !word || /。/.test(title) || /^\S.*[，,]/.test(title))
        return undefined;
    const number = leadingNumeral(found[1] ?? found[4] ?? "")?.value;
    return { word, role: roleOf(word), number, style: "cjk", title: title.replace(SEPARATOR, "").trim() };
}
/** What follows a number is a title only if it is set off, or begins as one does. "Chapter 3 tells of…" is prose. */
function titleIn(rest, needsSeparator) {
    if (!rest)
        return "";
    if (SEPARATOR.test(rest))
        return /^-\p{Ll}/u.test(rest) ? undefined : rest.replace(SEPARATOR, "");
    return !needsSeparator && /^,? [^\p{Ll}]/u.test(rest) ? rest.replace(/^,? /, "") : undefined;
}
function wordFirst(text) {
    const [lead, written] = /^(\p{L}{2,14}|§)(?:\.? ?(?=\d)|\.? )(?:the |no\. |#)?/iu.exec(text) ?? [];
    const numeral = lead && leadingNumeral(text.slice(lead.length));
    if (!lead || !written || !numeral)
        return undefined;
    const word = fold(written);
    const role = roleOf(word);
    const title = titleIn(text.slice(lead.length + numeral.length), role === "other");
    return title === undefined ? undefined : { word, role, number: numeral.value, style: numeral.style, title };
}
function numberFirst(text) {
    const bare = text.replace(/^(?:the |[-–—~[(] ?)/i, "");
    const numeral = leadingNumeral(bare);
    if (!numeral)
        return undefined;
    const { value: number, style } = numeral;
    const rest = bare.slice(numeral.length);
    const [lead = "", written = ""] = /^\.? (\p{L}+)/u.exec(rest) ?? [];
    const word = fold(written);
    const worded = roleOf(word) !== "other" && style !== "roman" ? titleIn(rest.slice(lead.length), true) : undefined;
    if (worded !== undefined && !/^\d/.test(worded))
        return { word, role: roleOf(word), number, style, title: worded };
    const title = titleIn(rest.replace(/^ ?~$/, ""), style === "words");
    if (title === undefined || number === undefined || /^the /i.test(text))
        return undefined;
    return { word: "", role: "other", number, style, title };
}
export function parseLabel(text) {
    if (text.length > LONGEST_HEADING)
        return undefined;
    const label = cjkLabel(text) ?? numberFirst(text) ?? wordFirst(text);
    // "ACT II. SCENE 1" heads a scene.
    const inner = label?.role === "part" ? parseLabel(label.title) : undefined;
    return inner?.role === "scene" || inner?.role === "chapter" ? inner : label;
}
