import { type Decoded } from "../book/formats/decode.ts";
/** A user's file in whatever encoding it was saved. `what` is what was wanted, such as "a CSV file". */
export declare function readTextFile(path: string, what: string, mostMegabytes?: number): Promise<Decoded>;
