/** A closed list, so that replies about different chapters name a device alike. */
export const DEVICES = {
  irony: ["rhetorical", "Words that mean other than they say."],
  satire: ["rhetorical", "Folly or vice held up to ridicule."],
  hyperbole: ["rhetorical", "Overstatement for effect."],
  understatement: ["rhetorical", "Saying less than is meant."],
  antithesis: ["rhetorical", "Opposites set side by side."],
  repetition: ["rhetorical", "A word or a form of words that returns."],
  alliteration: ["rhetorical", "Neighbouring words that begin with one sound."],
  wordplay: ["rhetorical", "A word used in two senses at once."],
  allusion: ["rhetorical", "A glance at another work, a myth or history."],
  metaphor: ["figurative", "One thing spoken of as another."],
  simile: ["figurative", "One thing openly likened to another."],
  personification: ["figurative", "A thing or an idea treated as a person."],
  imagery: ["figurative", "Detail that appeals to the senses."],
  "free indirect speech": ["narrative", "A character's thoughts in the narrator's voice."],
  "direct address": ["narrative", "The narrator or speaker turns to the reader, or to someone absent."],
  flashback: ["structural", "An earlier time told out of order."],
  "embedded document": ["structural", "A letter, a record or a tale set into the text."],
  foil: ["structural", "One character set off by another."],
  "dramatic irony": ["dramatic", "The reader knows what a character does not."],
  soliloquy: ["dramatic", "A character thinks aloud."],
} as const satisfies Record<string, [type: string, description: string]>;

export type Device = keyof typeof DEVICES;
