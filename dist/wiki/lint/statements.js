import { linkTargets, normalTag, plainText, proseOf, tagsIn } from "../../notes/syntax.js";
export const PLAIN_LINK = "links_to";
const ITEM = /^\s*[-*+] +(.*)$/;
const CATEGORY = /^\[([^[\]()]+)\] +(.+)$/;
/** A task's box, or a clock value. */
const NO_CATEGORY = /^(?:[xX]|[^\p{L}\p{N}]|\d+(?::\d+)+)$/u;
const RELATION = /^(?:"([^"]+)"|([^\s[\]*]+)) +(\[\[[^\]]+\]\])(?: *\([^(]*\))? *$/;
const CONTEXT = /\(([^(]*)\)$/;
/** By Basic Memory's rules. */
export function observationsIn(note) {
    return proseOf(note).flatMap(({ number, text }) => {
        const item = ITEM.exec(text.trimEnd())?.[1] ?? "";
        const [, category = "Note", rest = item] = CATEGORY.exec(item) ?? [];
        const tags = tagsIn(rest);
        if (NO_CATEGORY.test(category) || (rest === item && !tags.length))
            return [];
        const context = CONTEXT.exec(rest)?.[1];
        const words = tags.reduce((sofar, tag) => sofar.replace(`#${tag}`, ""), rest.replace(CONTEXT, ""));
        return {
            line: number,
            category,
            value: plainText(words).trim(),
            tags: tags.map(normalTag),
            context: context && plainText(context),
        };
    });
}
export function relationsIn(note) {
    return proseOf(note).flatMap(({ number, text }) => {
        const [, spaced, token] = RELATION.exec(ITEM.exec(text)?.[1] ?? "") ?? [];
        return linkTargets(text).map((target, at) => ({
            line: number,
            type: (at ? undefined : (spaced ?? token)) ?? PLAIN_LINK,
            target,
        }));
    });
}
