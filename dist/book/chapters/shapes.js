import { shareOf } from "../draft.js";
import { fold } from "../words.js";
const LONGEST_TITLE = 120;
const CONTENTS = "(?:table of )?contents|table des matieres|sommaire|inhalt(?:sverzeichnis)?|indice|содержание|оглавление|目次|目录|目錄";
const NOTES = '(?:foot|end)?notes(?: (?:on|to) (?:["“].*|the (?:text|\\w+ edition)|chapter .*|part .*))?|anmerkungen|notas|примечания|комментарии|注釈|注释';
const MATTERS = [
    ["opening", "prologue|prolog|prologo|prelude|induction|пролог|序章|楔子|プロローグ"],
    ["inner", "interlude|intermission|intermezzo|interludio"],
    ["closing", "epilogue|epilog|epilogo|conclusion|postscript|coda|finale|эпилог|終章|终章|尾声|尾聲|エピローグ"],
    [
        "front",
        `${CONTENTS}|(?:preface|foreword|introduction)(?: (?:to|by) .*)?|introductory(?: note)?|prefatory note|dedication|epigraph|(?:list of )?illustrations|title ?page|half ?title|cover|imprint|copyright|dramatis personae|(?:cast of |list of )?characters|persons represented|(?:also|books) by .*|praise for .*|avant-propos|personnages|vorwort|einleitung|widmung|personen|prefacio|prefazione|предисловие|посвящение|деиствующие лица|序|序言|前言|まえがき|表紙`,
    ],
    [
        "back",
        `${NOTES}|afterword|appendix(?: \\w{1,4})?|appendices|glossary|bibliography|index|acknowledge?ments?|about the (?:author|publisher|translator)|colophon|(?:author|translator|transcriber|editor)'?s'? notes?|postface|nachwort|anhang|послесловие|あとがき|後記|后记|奥付`,
    ],
];
const NAMED = MATTERS.map(([matter, names]) => [
    matter,
    new RegExp(`^(?:the |(?:author|translator|editor)'s )?(?:${names})(?: ?[.:\\n—–].*| -.*)?$`, "s"),
]);
const CONTENTS_HEADING = new RegExp(`^(?:${CONTENTS})[.:]?$`);
const NOTES_HEADING = new RegExp(`^(?:${NOTES})[.:]?$`);
/** What a section is, where its title is one of the customary names. */
export function matterOf(title) {
    if (title.length > LONGEST_TITLE)
        return undefined;
    const folded = fold(title);
    return NAMED.find(([, names]) => names.test(folded))?.[0];
}
export const isContentsHeading = (text) => text.length < 30 && CONTENTS_HEADING.test(fold(text));
export const isNotesHeading = (text) => text.length < LONGEST_TITLE && NOTES_HEADING.test(fold(text));
export const endsSentence = (text) => /[.!?…:。！？」』][_*"'”’»)\]]*$/.test(text.slice(-8).trimEnd());
/** As in a printed contents list: `The Wreck . . . . 31`. */
export const endsInLeader = (text) => /(?:\. ?){4}\d{1,4}$/.test(text.slice(-20));
export const isCapitals = (text) => /\p{Lu}/u.test(text) && !/\p{Ll}/u.test(text);
/** A byline, a labelled field or a closing formula: set like a heading, and never a chapter's. */
export function isCredit(text) {
    return (/^(?:(?:[Bb]y|BY)(?: \p{Lu}[\p{L}.'’-]*){0,4}$|(?:[Tt]itle|[Aa]uthor|Year): |(?:THE END|The End|FINIS|FIN|ENDE|КОНЕЦ)\.?$)/u.test(text) && !/^by the /i.test(text));
}
/** Short, and written as a title and not as a sentence or a speech. */
export function isTitleLike(text) {
    if (text.length > (isCapitals(text) ? 2 : 1) * LONGEST_TITLE || !/^["“‘'«]?[\p{Lu}\p{Lo}\d]/u.test(text))
        return false;
    if (/[,;:：，、。」—-]$|[.!?,…—-]["”’'»]$/.test(text) || !/\p{L}/u.test(text))
        return false;
    if (isCapitals(text))
        return true;
    const lines = text.split("\n");
    if (lines.length > 2 || /[。，]/.test(text))
        return false;
    const longWords = text.match(/\p{L}[\p{L}'’-]{3,}/gu) ?? [];
    const titleCase = shareOf(longWords, (word) => /^\p{Lu}/u.test(word)) > 0.7;
    return endsSentence(text)
        ? titleCase && longWords.length > 1
        : titleCase || (lines.length === 1 && text.length <= 70);
}
