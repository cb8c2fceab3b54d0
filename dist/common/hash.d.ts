/** In hexadecimal: all 64 digits, or the first few for a name. */
export declare const sha256: (text: string, digits?: number) => string;
