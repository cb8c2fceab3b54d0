import { type Document, type Node, type YAMLMap } from "yaml";
export type Path = readonly (string | number)[];
/** A YAML file that can be changed in places and keeps the rest: comments, order, unknown keys and anchors. */
export declare class YamlFile {
    #private;
    readonly document: Document;
    constructor(text: string);
    lineAt(offset: number): number;
    /** The line of a value, or of the nearest thing around it that is there. */
    lineOf(path: Path): number;
    /** Plain data, with aliases and merges resolved. */
    value(node?: Node | null): unknown;
    nodeOf(value: unknown): Node;
    /** Keeps the comments of the value that it replaces. Whatever else shared that value through an alias keeps it. */
    set(map: YAMLMap, key: string, value: unknown): void;
    /** Sets fields of the map under `key`, making it first where there is none of its own. */
    setWithin(map: YAMLMap, key: string, fields: object): void;
    /** Gives each alias of a node its own copy, so that the node can change alone. */
    detach(node: Node): void;
    /** Runs `move`, then puts each anchor back before its first alias. */
    rearrange(move: () => void): void;
    toString(): string;
}
