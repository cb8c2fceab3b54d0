import { tidy } from "../draft.js";
import { reflow } from "./reflow.js";
/** `[Illustration: …]`, which may hold a bracket of its own, and the bare name of a picture's file. */
const PICTURE = /\[(?:Illustration|Picture|Image)\b((?:[^[\]]|\[[^[\]]{0,200}\]){0,1500})\]|^ *\d{4,5}m *$/gim;
const RULE = /^(.{1,150}\n)? {0,80}(-{3,200}|={3,200}) {0,80}$/gm;
const HEADING_IN_PICTURE = /^ *chapter [\dIVXLC]+\.? *$/im;
export function withUnixLines(source) {
    return source.replace(/\r{1,2}\n|[\r\u0085\u2028\v]/g, "\n").replace(/[\f\u2029]/g, "\n\n");
}
/** Takes out `_emphasis_` and `*emphasis*`, but not a blank (`Mr. ____`), a name_like_this or a row of stars. */
export function withoutEmphasis(text) {
    if (!/[_*]/.test(text))
        return text;
    const starred = /(?<![*\p{L}\p{N}])(\*{1,3})(?=[^\s*])([^*]{1,3000})(?<!\s)\1(?!\*)/gu;
    return text
        .replace(starred, "$2")
        .replace(starred, "$2")
        .replace(/(?<![_\p{L}\p{N}])(_{1,3})(?=[^\s_])([^_]{1,3000})(?<!\s)\1(?!_)/gu, "$2")
        .replace(/(?<=\p{L})_(\p{L}{1,30})_(?![_\p{L}\p{N}])/gu, "$1")
        .replace(/(?<![_\p{L}\p{N}])_(?=[^\s_])|(?<=[^\s_])_(?![_\p{L}\p{N}])/gu, "");
}
/** A rule as long as the line above underlines a heading, and leaves only space. Any other stands on its own. */
function withRulesApart(source) {
    return source.replace(RULE, (_lines, above, rule) => {
        const underlines = above !== undefined && Math.abs(above.trim().length - rule.length) <= 2;
        return underlines ? `\n${above}\n` : `${above ?? ""}\n${rule}\n`;
    });
}
export function readText(source) {
    const pictureless = withUnixLines(source).replace(PICTURE, (_picture, caption = "") => HEADING_IN_PICTURE.exec(caption)?.[0] ?? "");
    const blocks = reflow(withRulesApart(pictureless)).map((block) => ({
        ...block,
        text: tidy(withoutEmphasis(block.text)),
    }));
    return { blocks: blocks.filter((block) => block.text) };
}
