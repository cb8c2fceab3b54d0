import { type Book } from "../book/book.ts";
import type { Route } from "../jobs/caller.ts";
import { type Handed } from "./delivery.ts";
import { type Interpreted } from "./interpretation.ts";
import type { Pacer } from "./pacer.ts";
import { type Preferences } from "./shelf.ts";
export interface Taken extends Handed, Interpreted {
    /** True when the chat has it. */
    sent: boolean;
}
export interface NextRequest extends Preferences {
    reader: string;
    /** The chat to send it to. Without one it is only returned. */
    route?: Route;
}
/** Gives a reader their next portion. After the last, it is empty. */
export declare function takeNext(pacer: Pacer, book: Book, { reader, route, ...wishes }: NextRequest): Promise<Taken>;
