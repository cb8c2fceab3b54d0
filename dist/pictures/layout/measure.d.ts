/** About how wide DejaVu Sans sets a text, erring on the wide side. The usual screen fonts are narrower. */
export declare function textWidth(text: string, fontSize: number): number;
