import { type FrontMatter } from "../vault/front-matter.ts";
export interface Field {
    name: string;
    optional: boolean;
    repeats: boolean;
    /** `string`, `integer`, `number`, `boolean` or `any`; with a capital, the type of the note that a relation leads to. */
    type: string;
    description: string;
    choices?: string[];
}
export interface Schema {
    fields: Field[];
    frontMatter: Field[];
    strict: boolean;
}
export declare const isRelation: ({ type }: Field) => boolean;
/** From a map in Basic Memory's notation. */
export declare const fieldsOf: (map: unknown) => Field[];
export declare function schemaIn({ schema, settings }: FrontMatter): Schema;
