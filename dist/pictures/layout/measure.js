const WIDTHS = [
    [/\p{M}/u, 0],
    [/[ iljI.,:;'’]/, 0.33],
    [/[ftr-]/, 0.42],
    [/[mwMW]/, 0.99],
    [/[a-z0-9]/, 0.63],
    [/[A-Z]/, 0.76],
    [/[\p{sc=Cyrillic}\p{sc=Greek}](?<=\p{Ll})/u, 0.74],
];
const ANY_OTHER = 1.05;
/** About how wide DejaVu Sans sets a text, erring on the wide side. The usual screen fonts are narrower. */
export function textWidth(text, fontSize) {
    const ems = [...text.normalize("NFD")].map((letter) => WIDTHS.find(([kind]) => kind.test(letter))?.[1] ?? ANY_OTHER);
    return fontSize * ems.reduce((sum, em) => sum + em, 0);
}
