import { storySpan } from "../book/book.js";
import { readBookmark, writeBookmark } from "../vault/bookmarks.js";
import { chatName } from "./chats.js";
import { closingLine, messagesOf } from "./messages.js";
import { portionAfter, sizeOf } from "./portions.js";
import { begin, timeZoneOf } from "./reading-list.js";
import { moveOn, nextInQueue } from "./schedules.js";
import { paceOf, writeShelf } from "./shelf.js";
import { extendedStreak } from "./streak.js";
const DELIVERIES_KEPT = 60;
function positionOf({ vault }, { reader }, book) {
    return Math.max(storySpan(book).start, readBookmark(vault, book, reader)?.position ?? 0);
}
function upcoming(pacer, shelf, book) {
    const size = sizeOf(book, paceOf(shelf, book), pacer.settings.pacing?.size);
    return portionAfter(book, positionOf(pacer, shelf, book), size);
}
/** The reader has the portion: the bookmark moves, and nothing is owed any more. */
async function confirm(pacer, shelf, book, { start, end }, chat) {
    const pace = paceOf(shelf, book);
    const now = pacer.now();
    writeBookmark(pacer.vault, book, shelf.reader, end, now);
    begin(pacer, shelf, book);
    pace.streak = extendedStreak(pace, now, timeZoneOf(pacer, shelf));
    pace.deliveries = [...pace.deliveries, { start, end, revision: book.revision, at: now.toISOString(), chat }].slice(-DELIVERIES_KEPT);
    pace.sending = undefined;
    if (pace.schedule)
        pace.schedule.dueAt = undefined;
    if (pace.schedule && chatName(pace.schedule.route) === chat)
        pace.schedule.trouble = undefined;
    writeShelf(pacer.vault, shelf);
    const following = end >= storySpan(book).end ? await moveOn(pacer, shelf, pace) : undefined;
    return { portion: { start, end }, following };
}
/** Completes a delivery whose every message was confirmed just before a crash. It sends nothing. */
export async function recover(pacer, shelf, book) {
    const { sending } = paceOf(shelf, book);
    if (sending?.revision !== book.revision || sending.partsSent < sending.parts)
        return;
    if ([sending.start, sending.end].includes(positionOf(pacer, shelf, book))) {
        await confirm(pacer, shelf, book, sending, sending.chat);
    }
}
/** For a terminal or a program, which has the portion as soon as it is returned. */
export function handOver(pacer, shelf, book) {
    return confirm(pacer, shelf, book, upcoming(pacer, shelf, book));
}
/** A half-sent portion goes on where it stopped, unless the bookmark, the text or the chat is no longer the same. */
function halfSent({ sending }, book, start, chat) {
    const same = sending?.revision === book.revision && sending.start === start && sending.chat === chat;
    return same && sending.partsSent > 0 ? sending : undefined;
}
function buttonsFor({ id }, done, following) {
    const next = done ? following?.id : id;
    return [
        ...(next === undefined ? [] : [{ operation: "next", book: next }]),
        { operation: "recap", book: id },
        { operation: "characters", book: id },
    ];
}
/**
 * Sends the next portion, under the reader's lock. A message counts as sent only once the channel has confirmed it,
 * so after a failure or a crash at most that one message is repeated, and none is skipped.
 */
export async function sendPortion(pacer, shelf, book, route) {
    const pace = paceOf(shelf, book);
    const chat = chatName(route);
    const fresh = upcoming(pacer, shelf, book);
    const { start, end, partsSent = 0 } = halfSent(pace, book, fresh.start, chat) ?? fresh;
    const done = end >= storySpan(book).end;
    const following = done ? nextInQueue(pacer, shelf, pace) : undefined;
    const messages = messagesOf(book, { start, end }, done ? closingLine(book.title, following?.title) : undefined);
    const sending = { start, end, revision: book.revision, chat, parts: messages.length, partsSent };
    pace.sending = sending;
    // A vault that cannot be written fails here, before a message goes out that could not be recorded.
    writeShelf(pacer.vault, shelf);
    for (const text of messages.slice(partsSent)) {
        const buttons = sending.partsSent === messages.length - 1 ? buttonsFor(book, done, following) : undefined;
        await pacer.host.send({ route, text, buttons });
        sending.partsSent++;
        writeShelf(pacer.vault, shelf);
    }
    return confirm(pacer, shelf, book, sending, chat);
}
