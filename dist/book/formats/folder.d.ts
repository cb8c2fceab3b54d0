import { type Reading } from "./file.ts";
interface FolderOptions {
    encoding?: string;
    resolve?: (path: string) => string;
}
/** A manuscript kept as a file for each chapter, with a folder for each part if it has parts. */
export declare function readFolder(root: string, options: FolderOptions): Promise<Reading>;
export {};
