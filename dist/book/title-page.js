import { basename, dirname } from "node:path";
import { parseLabel } from "./chapters/labels.js";
import { isCapitals, isCredit, isTitleLike, matterOf } from "./chapters/shapes.js";
import { oneLine } from "./draft.js";
const MOST_BLOCKS = 15;
const SMALL_WORD = /^(?:an?|and|at|by|for|in|of|on|or|the|to|de|du|en|et|la|le|und|der|von|и|в|на)$/;
const GENERIC_NAME = /^(?:(?:the|my|full|final|novel|book|story|text|manuscript|draft|index|chapters|src) ?)+$/i;
const NAME = /^(?:\p{Lu}[\p{L}.'’-]* ){1,3}(?:(?:de|van|von|le) )?\p{Lu}[\p{L}'’-]+$/u;
const BYLINE = /^(?:by|par|von) (\p{Lu}[^[(,]{1,60})/iu;
function inTitleCase(text) {
    const capitalised = (word, at) => at && SMALL_WORD.test(word.toLowerCase()) ? word.toLowerCase() : word.charAt(0).toUpperCase() + word.slice(1);
    return (isCapitals(text) ? text.toLowerCase() : text).replace(/\p{L}[\p{L}'’]*/gu, capitalised);
}
const presentable = (text) => {
    const trimmed = text?.replace(/[:,]$|(?<=\p{L}{3})\.$/u, "").trim();
    return trimmed && isCapitals(trimmed) ? inTitleCase(trimmed) : trimmed;
};
/** What the lines above the story say of its title and author. */
export function titlePageDetails(blocks) {
    const top = blocks.slice(0, MOST_BLOCKS);
    const end = top.findIndex(({ text }) => text.length > 400 || matterOf(text) || parseLabel(text)?.word);
    const page = end < 0 ? top : top.slice(0, end);
    const lines = page.flatMap(({ text, level }) => (level ? oneLine(text) : text.split("\n")));
    const field = (name) => lines.map((line) => new RegExp(`^${name}: (.+)`, "i").exec(line)?.[1]).find(Boolean);
    const bylines = lines.map((line, index) => (/^by$/i.test(line) ? `by ${lines[index + 1]}` : line));
    const bylineAt = bylines.findIndex((line) => BYLINE.test(line) && NAME.test(presentable(BYLINE.exec(line)?.[1]) ?? ""));
    const titles = lines
        .slice(0, bylineAt < 0 ? 3 : bylineAt)
        .map((line) => line.replace(/:$/, ""))
        .filter((line) => isTitleLike(line) && !isCredit(line));
    const marked = page.slice(0, 3).find(({ level, text }) => level && !isCredit(text));
    const opens = titles[0] === lines[0] || bylineAt >= 0;
    const title = marked ? oneLine(marked.text) : opens ? (titles.find(isCapitals) ?? titles[0]) : undefined;
    const titleAt = title && (marked || isCapitals(title)) ? lines.indexOf(title) : Number.NaN;
    const beside = [lines[titleAt - 1], lines[titleAt + 1]].find((line = "") => NAME.test(line) && !isCapitals(line) && !/^(?:An?|The) /.test(line));
    return {
        title: field("title") ?? presentable(title),
        author: field("author") ?? presentable(BYLINE.exec(bylines[bylineAt] ?? "")?.[1]) ?? beside,
    };
}
/** `the_time-machine.txt` is "The Time Machine". A name such as `novel.txt` says nothing, so its folder's is used. */
export function titleFromPath(path) {
    const names = [basename(path).replace(/\.[a-z]{2,8}$/i, ""), basename(dirname(path))].map((name) => oneLine(name.replace(name.includes(" ") ? /_/g : /[_-]|(?<=\p{Ll})(?=\p{Lu})/gu, " ")));
    const name = names.find((candidate) => candidate && !GENERIC_NAME.test(candidate)) ?? names[0];
    return name ? inTitleCase(name) : undefined;
}
