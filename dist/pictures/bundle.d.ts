/**
 * One script of a module and all that it imports, from src/ or from dist/ alike. It knows only what the browser code
 * uses: named imports of our own files, with no cycles and no renaming, and exported functions and constants.
 */
export declare function bundle(entry: URL): string;
