// What each place in a vault is. A way is a path from the vault's root, with forward slashes.
export const GUARD_FOLDER = ".guard";
const OF_READERS = ["readers", "groups", "searches", "jobs", GUARD_FOLDER];
/** These draw on every book. */
const OF_ALL_BOOKS = [".index", "replies", "similarity", "minds", "essays", "searches", "jobs"];
/** Every folder that the plugin fills. Only `notes`, and what people add beside it, is left. */
export const OWN_FOLDERS = [...new Set(["books", ".locks", ...OF_READERS, ...OF_ALL_BOOKS])];
const RECORD = /^(?:vault\.json$|(?:\.index|\.locks|\.guard|readers|groups|searches|jobs|replies|similarity)(?:\/|$)|(?:books|minds)\/.*\.json$|books\/[^/]+\/(?:text|derived|replies|bookmarks|analysis|readings\/[^/]+\/chunks)(?:\/|$))/;
const HOLDER = /^(?:|minds|books(?:\/[^/]+(?:\/readings(?:\/[^/]+)?)?)?)$/;
const TELLS_NOTHING = /^books\/[^/]+\/(?:book\.md$|bookmarks(?:\/|$))/;
const topOf = (way) => way.split("/", 1)[0] ?? "";
/** A canonical text, a machine record or the index, as against a page that a person may edit. */
export const isRecordFile = (way) => RECORD.test(way);
export const holdsRecords = (way) => HOLDER.test(way);
export const isAboutReaders = (way) => OF_READERS.includes(topOf(way)) || /^books\/[^/]+\/bookmarks(?:\/|$)/.test(way);
export const drawsOnAllBooks = (way) => OF_ALL_BOOKS.includes(topOf(way));
/** The id of the book whose story this place tells. */
export function bookToldBy(way) {
    return TELLS_NOTHING.test(way) ? undefined : /^books\/([^/]+)/.exec(way)?.[1];
}
