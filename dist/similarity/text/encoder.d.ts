/**
 * The Universal Sentence Encoder. Its runtime installs handlers for uncaught errors, so it gets a thread of its own,
 * which starts on first use, never keeps the process alive, and ends when it has been idle for a minute.
 */
export declare class Encoder {
    #private;
    embed(texts: readonly string[]): Promise<Float32Array[]>;
    close(): Promise<void>;
}
export declare const openEncoder: () => Promise<Encoder>;
