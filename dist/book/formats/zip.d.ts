/**
 * A ZIP file, read in memory and only as far as it is asked for. A member's name is a key, never a path.
 * The zip libraries verify no checksum and go on inflating past a member's stated size, so zlib is used directly.
 */
export declare class Archive {
    #private;
    constructor(bytes: Buffer);
    get names(): string[];
    text(name: string): Promise<string | undefined>;
}
