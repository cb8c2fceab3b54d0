import { formsOf, wordsOf } from "./grammar.js";
const KINDS = {
    arrival: "arrive return reach come enter land",
    departure: "leave depart go travel move sail journey",
    meeting: "meet encounter visit befriend join",
    discovery: "discover learn find realize realise uncover notice recognize recognise overhear",
    revelation: "reveal explain inform",
    confession: "confess admit",
    message: "write send",
    decision: "decide resolve choose plan plot",
    promise: "promise agree vow swear",
    refusal: "refuse reject decline",
    love: "kiss seduce court woo",
    marriage: "marry wed",
    separation: "abandon desert divorce",
    deception: "deceive trick pretend disguise cheat hide",
    betrayal: "betray denounce",
    theft: "steal rob",
    threat: "threaten blackmail",
    quarrel: "quarrel argue accuse confront insult",
    fight: "fight attack assault defeat beat strike",
    injury: "shoot stab wound poison bite",
    killing: "kill murder slay execute devour",
    death: "die perish",
    capture: "capture arrest catch kidnap imprison trap seize",
    escape: "escape flee",
    rescue: "rescue save free",
    gain: "win inherit receive buy earn obtain",
    loss: "lose",
    disaster: "destroy crash burn",
    transformation: "become transform",
};
const told = (verb) => [formsOf(verb).present, formsOf(verb).past];
/** The kind of event that a verb alone suggests, by its present and past forms. */
export const VERB_KINDS = new Map(Object.entries(KINDS).flatMap(([type, verbs]) => wordsOf(verbs)
    .flatMap(told)
    .map((form) => [form, type])));
/** Verbs of being, thinking and saying, and words that only look like verbs: none tells of a deed. */
export const NOT_DEEDS = new Set([
    ...wordsOf(`is was has had does did as his hers this thus its us always sometimes perhaps besides towards afterwards
    unless across nevertheless thinks thought knows knew means meant named called used supposed`),
    ...wordsOf(`seem appear look feel like love hate want wish hope need believe suspect expect wonder remember live remain own
    possess belong resemble continue say reply answer ask cry exclaim add remark repeat hear see`).flatMap(told),
]);
