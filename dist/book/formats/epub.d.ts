import { type Draft } from "../draft.ts";
import type { Archive } from "./zip.ts";
/** `container` names META-INF/container.xml, which lies one folder down in a book that was zipped by hand. */
export declare function readEpub(archive: Archive, container: string): Promise<Draft>;
