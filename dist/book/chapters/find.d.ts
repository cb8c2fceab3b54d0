import { type Draft } from "../draft.ts";
import { type Section } from "./sections.ts";
export interface Structure {
    sections: Section[];
    warnings: string[];
}
export declare function findSections(draft: Draft, headingPattern?: string): Structure;
