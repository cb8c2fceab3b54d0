/** A closed list, so that replies about different chapters name a device alike. */
export declare const DEVICES: {
    readonly irony: ["rhetorical", "Words that mean other than they say."];
    readonly satire: ["rhetorical", "Folly or vice held up to ridicule."];
    readonly hyperbole: ["rhetorical", "Overstatement for effect."];
    readonly understatement: ["rhetorical", "Saying less than is meant."];
    readonly antithesis: ["rhetorical", "Opposites set side by side."];
    readonly repetition: ["rhetorical", "A word or a form of words that returns."];
    readonly alliteration: ["rhetorical", "Neighbouring words that begin with one sound."];
    readonly wordplay: ["rhetorical", "A word used in two senses at once."];
    readonly allusion: ["rhetorical", "A glance at another work, a myth or history."];
    readonly metaphor: ["figurative", "One thing spoken of as another."];
    readonly simile: ["figurative", "One thing openly likened to another."];
    readonly personification: ["figurative", "A thing or an idea treated as a person."];
    readonly imagery: ["figurative", "Detail that appeals to the senses."];
    readonly "free indirect speech": ["narrative", "A character's thoughts in the narrator's voice."];
    readonly "direct address": ["narrative", "The narrator or speaker turns to the reader, or to someone absent."];
    readonly flashback: ["structural", "An earlier time told out of order."];
    readonly "embedded document": ["structural", "A letter, a record or a tale set into the text."];
    readonly foil: ["structural", "One character set off by another."];
    readonly "dramatic irony": ["dramatic", "The reader knows what a character does not."];
    readonly soliloquy: ["dramatic", "A character thinks aloud."];
};
export type Device = keyof typeof DEVICES;
