import { type Book, storySpan } from "../book/book.ts";
import type { Route } from "../jobs/caller.ts";
import { chatName } from "./chats.ts";
import { type Handed, handOver, recover, sendPortion } from "./delivery.ts";
import { type Interpreted, interpret, sendInterpretation } from "./interpretation.ts";
import type { Pacer } from "./pacer.ts";
import { isFinished } from "./reading-list.ts";
import { type Delivery, findPace, type Preferences, paceOf, prefer, readShelf, type Shelf } from "./shelf.ts";
import { changeShelf } from "./shelf-lock.ts";

export interface Taken extends Handed, Interpreted {
  /** True when the chat has it. */
  sent: boolean;
}

export interface NextRequest extends Preferences {
  reader: string;
  /** The chat to send it to. Without one it is only returned. */
  route?: Route;
}

const lastDelivery = (shelf: Shelf, book: Book): Delivery | undefined => findPace(shelf, book.id)?.deliveries.at(-1);

/** Gives a reader their next portion. After the last, it is empty. */
export async function takeNext(pacer: Pacer, book: Book, { reader, route, ...wishes }: NextRequest): Promise<Taken> {
  const { vault, host } = pacer;
  const asked = lastDelivery(readShelf(vault, reader), book);
  const { interpreted, ...taken } = await changeShelf(vault, reader, async (shelf) => {
    const pace = paceOf(shelf, book);
    prefer(pace, wishes);
    const latest = lastDelivery(shelf, book);
    // The portion that was asked for reached this very chat while the request waited for the lock.
    if (route && latest?.chat === chatName(route) && JSON.stringify(latest) !== JSON.stringify(asked)) {
      return { portion: latest, sent: true, interpreted: false };
    }
    await recover(pacer, shelf, book);
    const { end } = storySpan(book);
    if (isFinished(vault, book, reader)) return { portion: { start: end, end }, sent: false, interpreted: false };
    const handed = await (route && host
      ? sendPortion({ ...pacer, host }, shelf, book, route)
      : handOver(pacer, shelf, book));
    return { ...handed, sent: Boolean(route && host), interpreted: pace.interpret };
  });
  if (!interpreted) return taken;
  const { portion } = taken;
  return {
    ...taken,
    ...(await (route ? sendInterpretation(pacer, book, portion, route) : interpret(pacer, book, portion))),
  };
}
