export interface Decoded {
    text: string;
    /** The code page, where it had to be guessed. */
    guessed?: string;
}
/** The bytes decide, since a file's own claim is often left over from an earlier saving. */
export declare function decode(bytes: Buffer, encoding?: string): Promise<Decoded>;
