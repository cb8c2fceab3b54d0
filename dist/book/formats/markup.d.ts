export type Attributes = Record<string, string | undefined>;
export interface Visitor {
    /** Returning false passes over the element and all that is in it. */
    open(name: string, attributes: Attributes): boolean;
    text(text: string): void;
    close(name: string): void;
}
/** Streams through HTML or XML. Only the standard entities are known: a document's own are never expanded. */
export declare function walk(source: string, dialect: "html" | "xml", visitor: Visitor): void;
export interface Element {
    name: string;
    attributes: Attributes;
    children: Element[];
    /** Its own text, without that of its children. */
    text: string;
}
export declare function parseXml(source: string): Element;
/** The elements of a name at any depth, in order. A name without a prefix fits any prefix. */
export declare function findAll(parent: Element, name: string, found?: Element[]): Element[];
export declare function textOf(parent: Element, name: string): string | undefined;
/** A scrap of HTML without its tags and entities. */
export declare function plainText(html: string): string;
