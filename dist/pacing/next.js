import { storySpan } from "../book/book.js";
import { chatName } from "./chats.js";
import { handOver, recover, sendPortion } from "./delivery.js";
import { interpret, sendInterpretation } from "./interpretation.js";
import { isFinished } from "./reading-list.js";
import { findPace, paceOf, prefer, readShelf } from "./shelf.js";
import { changeShelf } from "./shelf-lock.js";
const lastDelivery = (shelf, book) => findPace(shelf, book.id)?.deliveries.at(-1);
/** Gives a reader their next portion. After the last, it is empty. */
export async function takeNext(pacer, book, { reader, route, ...wishes }) {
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
        if (isFinished(vault, book, reader))
            return { portion: { start: end, end }, sent: false, interpreted: false };
        const handed = await (route && host
            ? sendPortion({ ...pacer, host }, shelf, book, route)
            : handOver(pacer, shelf, book));
        return { ...handed, sent: Boolean(route && host), interpreted: pace.interpret };
    });
    if (!interpreted)
        return taken;
    const { portion } = taken;
    return {
        ...taken,
        ...(await (route ? sendInterpretation(pacer, book, portion, route) : interpret(pacer, book, portion))),
    };
}
