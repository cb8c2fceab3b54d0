export declare const PRESETS: readonly ["novel", "play", "poetry", "nonfiction"];
export type Preset = (typeof PRESETS)[number];
export declare const SYMBOL_TYPES: readonly ["object", "animal", "color", "action", "natural_phenomenon", "body_part"];
export type Entity = "Chapter" | "Character" | "Theme" | "Location" | "Symbol" | "LiteraryDevice";
/** In Basic Memory's notation. */
export type Fields = Record<string, string | readonly string[]>;
/** The observations of a chapter that code writes. A model is asked for every other one in the schema. */
export declare const CHAPTER_FACTS: {
    summary: string;
    passage: string;
    event: string;
    introduces: string;
    relationship: string;
    feeling: string;
};
/** What a numbered part of the book is called. */
export declare const UNITS: Record<Preset, string>;
export declare function schemasOf(preset: Preset): Record<Entity, Fields>;
