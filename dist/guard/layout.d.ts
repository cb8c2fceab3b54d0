export declare const GUARD_FOLDER = ".guard";
/** Every folder that the plugin fills. Only `notes`, and what people add beside it, is left. */
export declare const OWN_FOLDERS: string[];
/** A canonical text, a machine record or the index, as against a page that a person may edit. */
export declare const isRecordFile: (way: string) => boolean;
export declare const holdsRecords: (way: string) => boolean;
export declare const isAboutReaders: (way: string) => boolean;
export declare const drawsOnAllBooks: (way: string) => boolean;
/** The id of the book whose story this place tells. */
export declare function bookToldBy(way: string): string | undefined;
