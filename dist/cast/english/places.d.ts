/** Places that a text expects its reader to know, and so says little about. */
export declare const isWellKnownPlace: ([first, ...more]: readonly string[]) => boolean;
