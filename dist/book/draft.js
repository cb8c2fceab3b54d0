export const SCENE_BREAK = "* * *";
// biome-ignore lint/suspicious/noControlCharactersInRegex: these are what is being removed
const INVISIBLE = /[\0-\x08\x0e-\x1f\x7f-\x9f\u00ad\u200b\u2060\ufeff]/g;
const ORNAMENT = /^(?:[-*_=~#•·◆◇＊] ?){3,200}$|^[#⁂❦§*]$/;
/** The form that all text takes: NFC, single spaces, no invisible marks or ligatures, one sign for a scene break. */
export function tidy(raw) {
    const text = raw
        .replace(INVISIBLE, "")
        .replace(/[\ufb00-\ufb06]/g, (ligature) => ligature.normalize("NFKC"))
        .replace(/\s{2,}|[^\S \n]/g, (space) => (space.includes("\n") ? "\n" : " "))
        .trim()
        .toWellFormed()
        .normalize("NFC");
    return ORNAMENT.test(text.replaceAll("\n", " ")) ? SCENE_BREAK : text;
}
export const oneLine = (text) => tidy(text).replaceAll("\n", " ");
/** The value that a share of the others do not exceed: 0.5 is the median. */
export function quantile(values, share) {
    return Float64Array.from(values).sort()[Math.floor((values.length - 1) * share)] ?? 0;
}
export function commonest(values) {
    const counts = new Map();
    for (const value of values)
        counts.set(value, (counts.get(value) ?? 0) + 1);
    return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0];
}
export function shareOf(items, holds) {
    return items.length ? items.filter(holds).length / items.length : 0;
}
