export const PRESETS = ["novel", "play", "poetry", "nonfiction"];
export const SYMBOL_TYPES = ["object", "animal", "color", "action", "natural_phenomenon", "body_part"];
const remarks = (described) => Object.fromEntries(Object.entries(described).map(([name, meaning]) => [`${name}?(array)`, `string, ${meaning}`]));
const relations = (targets) => Object.fromEntries(Object.entries(targets).map(([name, entity]) => [`${name}?(array)`, entity]));
/** The observations of a chapter that code writes. A model is asked for every other one in the schema. */
export const CHAPTER_FACTS = {
    summary: "what happens",
    passage: "a sentence that stands for a part of it",
    event: "something that happens",
    introduces: "someone named for the first time",
    relationship: "a tie that is shown or changes",
    feeling: "what someone feels",
};
const significance = "why it matters to the whole so far";
const question = "something that it raises and leaves open";
const CHAPTER_REMARKS = {
    novel: { tone: "its mood", technique: "how it is told", significance, question },
    play: {
        conflict: "who wants what, against whom",
        staging: "what the audience sees, or knows that a character does not",
        significance,
        question,
    },
    poetry: {
        speaker: "who speaks, and to whom",
        form: "metre, rhyme and shape",
        imagery: "a leading image",
        turn: "where the thought or feeling shifts",
    },
    nonfiction: {
        claim: "what the author asserts",
        evidence: "what is offered for it",
        definition: "a term and its sense",
        question,
    },
};
/** What a numbered part of the book is called. */
export const UNITS = { novel: "Chapter", play: "Scene", poetry: "Poem", nonfiction: "Chapter" };
const reading = { quote: "the book's own words", interpretation: "an opinion" };
export function schemasOf(preset) {
    const isStory = preset === "novel" || preset === "play";
    return {
        Chapter: {
            "chapter_number?": "integer, its number in citations",
            opening: "string, its first words",
            ...remarks({ ...CHAPTER_FACTS, ...CHAPTER_REMARKS[preset] }),
            ...relations({ features: "Character", set_in: "Location", mentions: "Location", explores: "Theme" }),
            ...relations({ contains: "Symbol", employs: "LiteraryDevice" }),
            ...relations({ follows: "Chapter", precedes: "Chapter", parallels: "Chapter" }),
        },
        Character: {
            ...(isStory && { "role(enum)": ["protagonist", "antagonist", "supporting", "minor"] }),
            "description(array)": "string, how the book presents them",
            "first_appearance?": "string, where they are first named",
            "status?(enum)": ["alive", "dead", "unknown", "transformed"],
            ...remarks({ trait: "a quality", event: "what they do or undergo", relationship: "a tie to someone" }),
            ...remarks({ arc: "what they feel at one point", identity: "who they prove to be", ...reading }),
            ...relations({ appears_in: "Chapter", associated_with: "Character", allied_with: "Character" }),
            ...relations({ contrasts_with: "Character", embodies: "Theme" }),
        },
        Theme: {
            description: "string, how it shows",
            "prevalence(enum)": ["major", "minor"],
            "first_introduced?": "string, where it first shows",
            ...remarks(reading),
            ...relations({ explored_in: "Chapter", embodied_by: "Character" }),
        },
        Location: {
            "description(array)": "string, how the book presents it",
            "location_type?(enum)": ["city", "building", "landscape", "body_of_water", "region", "fictional", "vehicle"],
            "real_or_fictional?(enum)": ["real", "fictional", "both"],
            ...remarks({ event: "what happens there", ...reading }),
            ...relations({ setting_for: "Chapter", mentioned_in: "Chapter" }),
        },
        Symbol: {
            "symbol_type(enum)": SYMBOL_TYPES,
            primary_meaning: "string, what it stands for",
            ...remarks({ appearance: "one use of it", ...reading }),
            ...relations({ appears_in: "Chapter" }),
        },
        LiteraryDevice: {
            description: "string, what the device is",
            "device_type(enum)": ["rhetorical", "structural", "figurative", "narrative", "dramatic"],
            "frequency(enum)": ["pervasive", "frequent", "occasional", "rare"],
            ...remarks({ example: "one use of it, and its effect" }),
            ...relations({ used_in: "Chapter" }),
        },
    };
}
