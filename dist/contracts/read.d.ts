import { type YAMLMap } from "yaml";
import { type Entry } from "./contract.ts";
import { YamlFile } from "./yaml.ts";
/** Where `sync` keeps the modules that the manuscript no longer has. */
export declare const RETIRED = "retired_modules";
export interface Declared extends Entry {
    node: YAMLMap;
}
export interface Contract {
    yaml: YamlFile;
    entries: Declared[];
    retired: Declared[];
    source: {
        original: string | null;
        copy: string | null;
        sha256: string | null;
        book: string | null;
    };
    /** What is allowed but probably not meant, each with its line. */
    warnings: string[];
}
/** What a file says as it now stands. `name` is for errors. */
export declare function contractIn(yaml: YamlFile, name: string): Contract;
export declare function readContract(text: string, name: string): Contract;
