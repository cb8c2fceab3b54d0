import { type Draft } from "../draft.ts";
import type { Archive } from "./zip.ts";
/** Comments, notes, headers and footers lie in other members, and field codes in other elements: none is read. */
export declare function readDocx(archive: Archive, document: string): Promise<Draft>;
