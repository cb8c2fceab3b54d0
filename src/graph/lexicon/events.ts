import type { EventType, Tone } from "../vocabulary.ts";

/** What it means when a pattern is found. See `Pattern` for how patterns are written. */
export interface EventSense {
  type: EventType;
  /** `A`, `B` and `X` are filled in; a part in brackets is left out when its slot is empty. */
  label: string;
  /** How much such a thing usually matters to a story, from 1 to 10. */
  weight: number;
  /** It may be only expected or feared, so it counts only beside a plainer telling. */
  echo?: true;
}

type Rule = [pattern: string, sense: EventSense];

const rules = (type: EventType, weight: number, label: string, ...patterns: string[]): Rule[] =>
  patterns.map((pattern) => [pattern, { type, label, weight }]);
const echoes = (type: EventType, ...patterns: string[]): Rule[] =>
  patterns.map((pattern) => [pattern, { type, label: "A", weight: 1, echo: true }]);

const OWN = "(his|her|my|their|your)";
const SELF = "(himself|herself|myself|itself|themselves)";
const ADVERB = "( [a-z]+ly)?";
const SOME = "( [a-z]+){0,2}";
// The clause ends here, so that "escaped" is not "escaped her notice".
const END = '(?=[,.;:!—”"]|$| (and|but|at|on|when|before|after|last|that|yesterday|soon|there|[a-z]+ly)\\b)';
const OFFER = "(proposal|proposals|offer of marriage|offer of his hand|addresses|suit)";
const PRISON = "(prison|jail|gaol|the galleys|a dungeon|the dungeon)";
const DANGER = "(water|sea|river|waves|fire|flames|wreck|well|pit|ladder)";
const ILL = "(ill|unwell|sick(?! of| at| with| and))";

const COURTSHIP = [
  ...rules(
    "proposal",
    9,
    "A proposes[ to B]",
    `A propose( marriage)? to B${END}`,
    "A propose marriage",
    "A ask|beg B to (marry (him|her|me)|be(come)? (his|my) wife)",
    "A make B an offer of (marriage|his hand)",
    `A make (an offer of marriage|an offer of his hand|his proposals?|his declaration)( to B)?`,
    `A offer (B )?${OWN} hand in marriage`,
    "A's proposals(?! (for|of|to|that))",
    "offer|proposal of marriage from A",
    "A's proposal|offer of (marriage|his hand)( to B)?",
    "“will you (marry me|be my wife|be my husband)",
  ),
  ...rules(
    "refusal",
    9,
    "A refuses B’s proposal",
    `A refuse|reject|decline B's ${OFFER}`,
    `A refuse|reject|decline B's hand`,
  ),
  ...rules("refusal", 8, "A refuses B", `A refuse|reject B${END}`, "A's refusal|rejection of B"),
  ...rules("refusal", 8, "A refuses to marry B", "A refuse to marry B"),
  ...rules(
    "engagement",
    9,
    "A is engaged to B",
    "A be engaged|betrothed|affianced to B",
    `A be engaged|betrothed(?=[.,;!—”"]| to be married)`,
    "A become|get (engaged|betrothed) to B",
    "A agree|consent|promise to marry B",
    `A accept B's (${OFFER}|hand)`,
    "A's engagement|betrothal (to|with) B",
  ),
  ...rules("engagement", 6, "A accepts B", `A accept B${END}`),
  ...rules("engagement", 7, "A is to marry B", "A be going|about to (marry|be married to) B"),
  ...echoes("engagement", "A's engagement|betrothal"),
  ...rules("marriage", 9, "A marries B", "A marry|wed B", "A take B (as|for) (his|her) (wife|husband|bride)"),
  ...rules("marriage", 9, "A marries B", "A be married|wedded to B", "A get married to B"),
  ...rules("marriage", 6, "A marries[ B]", `A be married|wedded${END}`, `A marry${END}`, "A get married"),
  ...rules(
    "marriage",
    7,
    "A marries[ B]",
    "since A's (marriage|wedding)( (to|with) B)?",
    "A's wedding[- ]day (came|arrived)",
  ),
  ...echoes("marriage", "A's marriage|wedding|nuptials( (to|with) B)?", "marriage|wedding of A"),
  ...rules(
    "elopement",
    10,
    "A elopes[ with B]",
    "A elope( with B)?",
    "A's elopement( with B)?",
    "elopement of A( (with|and) B)?",
  ),
  ...rules("elopement", 7, "A runs away with B", "A run (away|off) with B"),
  ...rules("departure", 2.5, "A goes off with B", "A go (off|away)( to P)? with( [^.!?]{1,60} with)? B"),
  ...rules("love", 7, "A falls in love[ with B]", `A fall${ADVERB} in love( with B)?`),
  ...rules("love", 8, "A declares love[ for B]", `A declare|confess|avow ${OWN} (love|passion)( (for|to) B)?`),
  ...rules("love", 6, "A declares love for B", "“I ([a-z]+ and )?love you(?! (as|like|all|both|too well))"),
  ...rules("love", 2.5, "A kisses B", "A kiss B"),
  ...rules("meeting", 3, "A dances with B", "A dance with B"),
  ...rules("separation", 6, "A abandons B", "A abandon|desert|jilt|disown B"),
  ...rules("separation", 8, "A divorces B", "A divorce B"),
  ...rules(
    "separation",
    2.5,
    "A takes leave of B",
    `A take( ${OWN})? leave of B`,
    "A bid B (farewell|adieu|good-?bye)",
  ),
  ...rules("reconciliation", 6, "A forgives B", "A forgive|pardon B", "“I forgive you"),
  ...rules("reconciliation", 6, "A is reconciled with B", "A be reconciled (to|with) B"),
  ...rules("reconciliation", 6, "A is reunited with B", "A be reunited with B"),
];

const LIFE_AND_DEATH = [
  ...rules("birth", 2, "A is born", "A be born(?= (in|at|on)\\b|[,.;])"),
  ...rules("birth", 7, "A gives birth[ to X]", "A give birth to (?=(a|an|twins|her)\\b)X"),
  ...rules(
    "death",
    10,
    "A dies",
    "A die(?! (away|down|out|hard|of (laugh|shame|curiosity|envy)))",
    `A perish|expire(?<!(had|having|has) expired)${END}`,
    `A breathe ${OWN} last`,
    "A fall (down |back )?dead",
    "A lie dead",
  ),
  ...rules("death", 9, "A is dead", `A be dead${END}`),
  ...rules("death", 8, "A dies", "A's death|funeral|corpse(?!-| (warrant|blow|sentence))", "death|corpse of A"),
  ...rules("death", 9, "A drowns", `A drown${END}`, `A be drowned${END}`),
  ...rules(
    "death",
    10,
    "A commits suicide",
    "A commit suicide",
    `A kill|hang|drown|shoot|poison ${SELF}`,
    `A blow ${OWN} brains out`,
    "A's suicide",
  ),
  ...["kill", "murder", "slay", "strangle", "assassinate", "behead", "execute"].flatMap((verb) =>
    rules("killing", 10, `A ${verb}s B`, `A ${verb} B`),
  ),
  ...rules("killing", 9, "B is murdered", "murder|murderer|assassination of B", "B's murder|murderer"),
  ...rules("killing", 7, "A devours B", "A devour|swallow|eat B"),
  ...["poison", "stab", "shoot"].flatMap((verb) => rules("injury", 8, `A ${verb}s B`, `A ${verb} B(?! (a|an) )`)),
  ...rules(
    "injury",
    5,
    "A is wounded",
    "A be wounded|injured(?<!(deeply|much|so) [a-z]+)(?! (by|in (his|her) (pride|feelings)))",
  ),
  ...rules("injury", 8, "A runs over B", "A run over B"),
  ...rules(
    "illness",
    6,
    "A falls ill",
    `A fall|become${ADVERB} ${ILL}`,
    `A be taken ${ILL}`,
    `A catch (a|the)${SOME} (cold|fever)`,
  ),
  ...rules("illness", 5, "A is ill", `A be ill|unwell${END}`, "A's illness"),
  ...rules("illness", 4, "A faints", `A faint|swoon`, "A fall (senseless|unconscious|insensible)"),
];

const COMINGS_AND_GOINGS = [
  ...rules("arrival", 4, "A arrives at P", "A arrive (at|in) P", "A's arrival (at|in) P", "arrival of A (at|in) P"),
  ...rules("arrival", 2.5, "A arrives", `A arrive${END}`, "A's arrival", "arrival of A"),
  ...rules("arrival", 4, "A reaches P", "A reach P"),
  ...rules("arrival", 3, "A comes to P", "A come (down |up |over )?to P"),
  ...rules("arrival", 4, "A returns to P", "A return to P", "A come|go back to P", "A's return to P"),
  ...rules("arrival", 3, "A returns home", "A return|come home"),
  ...rules("arrival", 1, "A arrives in X", "A arrive in X"),
  ...rules("departure", 4, "A leaves P", "A leave|quit P", "A's departure from P"),
  ...rules("departure", 4, "A leaves for P", "A set (off|out|sail) for P", "A leave|depart|sail|embark|start for P"),
  ...rules("departure", 3, "A goes to P", "A go|travel|move|journey (off |up |down )?to P"),
  ...rules("departure", 2, "A departs", `A depart${END}`, "A's departure", "A set sail"),
  ...rules("departure", 4, "A vanishes", `A vanish${END}`),
  ...rules("departure", 2, "A disappears", `A disappear${END}`, "A's disappearance"),
  ...rules("meeting", 3, "A meets B", "A meet|encounter B", "A come (upon|across) B"),
  ...rules("meeting", 3, "A introduces B", "A introduce( (his|her) [a-z]+,)? B"),
  ...rules("meeting", 4, "A is introduced to B", "A be introduced|presented to B"),
  ...rules("meeting", 3, "A visits B", "A visit B", "A call (on|upon) B(?! (to|for) )", "A's visit to B"),
  ...rules("meeting", 2.5, "A pays a visit", "A's visit(?! to)"),
  ...rules(
    "escape",
    8,
    "A escapes from X",
    `A escape from (?=${PRISON}|(the|his|her|my) (prison|cell|castle|camp|fortress)|(the )?[A-Z])X`,
    "A's escape from (?=prison|(the )?[A-Z])X",
  ),
  ...rules("escape", 3, "A escapes", `A escape( from|${END})`, `A make (good )?${OWN} escape`),
  ...rules("escape", 3, "A flees", `A flee`, "A take (to )?flight"),
  ...rules("escape", 3, "A runs away", `A run away${END}`),
];

const KNOWLEDGE = [
  ...rules(
    "message",
    4,
    "A writes to B",
    "A write( a letter| a note)? to B",
    `A send B a${SOME} (letter|note|telegram|message)`,
  ),
  ...rules("message", 5, "A gives B a letter", `A give|hand B a${SOME} letter`),
  ...rules("message", 4, "A has a letter from B", `A receive|get (a|the)${SOME} (letter|note|telegram) from B`),
  ...rules("message", 4, "A letter comes from B", "letter|note|telegram (came|arrived|arrives|comes) from B"),
  ...rules("message", 3, "A writes a letter", "A's letter(?! (to|of))"),
  ...rules(
    "confession",
    7,
    "A confesses",
    `A confess(?=[.;]| (before|everything|all|to (the|a|having)|${OWN} (crime|guilt|sin)))`,
    "A's confession(?! of)",
  ),
  ...rules("confession", 2, "A confesses that X", "A confess|admit that X"),
  ...rules("discovery", 2, "A discovers X", "A discover|uncover (?=(that|a|an|the|his|her) )X"),
  ...rules("discovery", 2, "A learns that X", "A learn|realize|realise that X", "A find out that X"),
  ...rules("discovery", 2, "A finds X", "A find (?=(a|an|the) )X"),
  ...rules("discovery", 7, "A finds the treasure", `A find|discover the${SOME} treasure`),
  ...rules("discovery", 1.5, "A recognises B", "A recognize|recognise B"),
  ...rules("discovery", 4, "A overhears X", "A overhear (?=(a|an|the|his|her|their) |[A-Z])X"),
  ...rules("revelation", 4, "A reveals X", "A reveal|disclose X"),
  ...rules(
    "revelation",
    10,
    "A proves to be B",
    '“I am N(?=[,.!;—”"])',
    "“my (real|true) name is N",
    "A be none|no other than N",
    "A turn out to be N",
  ),
  ...rules("decision", 2, "A decides to X", "A decide|resolve|determine to X"),
  ...rules("promise", 2, "A promises to X", "A promise|agree to X"),
  ...rules("promise", 3, "A vows to X", "A vow|swear to X"),
  ...rules("promise", 7, "A swears revenge", `A vow|swear (revenge|vengeance)`),
  ...rules("refusal", 2, "A refuses to X", "A refuse to X"),
  ...rules("deception", 4, "A deceives B", "A deceive|trick|dupe|cheat|fool B"),
  ...rules("deception", 5, "A goes disguised as X", `A disguise ${SELF} as X`),
  ...rules("deception", 2, "A pretends to X", "A pretend to X"),
  ...rules("deception", 2, "A hides X", "A hide (?=(a|an|the) )X"),
];

const STRIFE = [
  ...rules("betrayal", 6, "A betrays B", "A betray B"),
  ...rules("betrayal", 7, "A denounces B", "A denounce B"),
  ...rules(
    "theft",
    5,
    "A steals X",
    "A steal (?=(a|an|the|his|her|some) (?!([a-z]+ )?(glance|look|kiss|heart|march|way)))X",
  ),
  ...rules("theft", 6, "A robs B", "A rob B(?! of)"),
  ...rules("threat", 5, "A threatens B", "A threaten|blackmail B"),
  ...rules("threat", 4, "A threatens to X", "A threaten to X"),
  ...rules("quarrel", 5, "A quarrels with B", "A quarrel|argue with B", "A's quarrel with B"),
  ...rules("quarrel", 4, "A accuses B", "A accuse B"),
  ...rules("quarrel", 4, "A insults B", "A insult|slight|snub B"),
  ...rules("quarrel", 5, "A orders B out", "A order|turn|throw B out"),
  ...rules("fight", 6, "A fights B", "A fight( with| against)? B", "A's duel with B"),
  ...rules("fight", 5, "A attacks B", "A attack|assault|ambush B(?! (on|about|for) )"),
  ...rules("fight", 7, "A challenges B", `A challenge B(?=[,.;]| to (a duel|fight))`),
  ...rules("fight", 6, "A defeats B", "A defeat B"),
  ...rules(
    "fight",
    5,
    "A strikes B",
    "A strike|hit|slap B(?= (on|across|with (a|the|his|her)|in the|over) )",
    "A knock B down",
  ),
  ...rules("fight", 6, "A breaks B’s X", "A break B's (?=nose|arm|leg|jaw|neck)X"),
  ...rules("capture", 8, "A arrests B", "A arrest|apprehend B", "“I arrest you"),
  ...rules("capture", 8, "B is arrested", "B's arrest", "arrest of B"),
  ...["capture", "kidnap", "abduct", "imprison"].flatMap((verb) => rules("capture", 7, `A ${verb}s B`, `A ${verb} B`)),
  ...rules("capture", 8, "B is imprisoned", `B be sent|thrown|taken|cast (to|into|in) ${PRISON}`, "B's imprisonment"),
  ...rules("capture", 7, "B is taken prisoner", "B be taken|made (a )?(prisoner|captive)"),
  ...rules("rescue", 8, "A saves B’s life", "A save B's life"),
  ...rules("rescue", 7, "A rescues B", "A rescue B"),
  ...rules("rescue", 6, "A saves B", `A save B(?=[,.;!]| from (death|drowning|ruin|the ${DANGER}))`),
  ...rules("rescue", 7, "A pulls B to safety", `A pull|drag|haul B (out of|from|up) the ${DANGER}`),
  ...rules("rescue", 5, "A frees B", "A free|liberate B(?! from)", "A set B free"),
  ...rules(
    "judgement",
    7,
    "B is sentenced[ to X]",
    `B be sentenced|condemned(?<!am [a-z]+)( to (?=death|die|prison|hang|the|[a-z]+ years)X|${END})`,
  ),
  ...rules("judgement", 7, "B is found guilty", "B be convicted", "B be found guilty"),
  ...rules("judgement", 7, "B is acquitted", "B be acquitted"),
  ...rules("judgement", 6, "B is tried", "B be tried(?= (at|for) )", "B's trial"),
  ...rules("judgement", 6, "A banishes B", "A banish|exile|expel B"),
];

const FORTUNE = [
  ...rules("gain", 5, "A inherits X", "A inherit (?=(a|an|the) )X"),
  ...rules("gain", 4, "A is made X", "A be appointed|elected|crowned|promoted( to)? X"),
  ...rules("gain", 2, "A wins X", "A win (?=(a|an|the) )X"),
  ...rules("gain", 2, "A buys X", "A buy|purchase (?=(a|an|the) )X"),
  ...rules("gain", 1, "A receives X", "A receive|obtain (?=(a|an|the) )X"),
  ...rules("gain", 1, "A gives B X", "A give B (?=(a|an|the|some) )X"),
  ...rules(
    "loss",
    6,
    "A loses X",
    `A lose (?=(all )?${OWN} (fortune|money|pension|job|home|house|estate|sight|post|kingdom|wife|husband|child|son|daughter)\\b)X`,
  ),
  ...rules("loss", 6, "A is ruined", `A be ruined|bankrupt${END}`),
  ...rules(
    "loss",
    6,
    "B is dismissed",
    "B be dismissed from(?! (his|her|my) (mind|thoughts))",
    `B be sacked|fired${END}`,
  ),
  ...rules("disaster", 7, "A is shipwrecked", "A be shipwrecked|marooned"),
  ...rules(
    "disaster",
    5,
    "A falls X",
    `A fall|tumble (?=(down|into|through) (a|the)${SOME} (well|hole|pit|shaft|stairs|river|sea|water|pool|ice)\\b|overboard)X`,
  ),
  ...rules("disaster", 5, "A falls X", `A find ${SELF} falling (?=(down|into|through) )X`),
  ...rules("disaster", 6, "A sets fire to X", "A set fire to X"),
  ...rules("disaster", 3, "A destroys X", "A destroy|burn (?=(a|an|the) )X"),
  ...rules(
    "transformation",
    6,
    "A turns into X",
    "A be transformed|changed|turned into (?=an? )X",
    "A turn|change into (?=an? (?!street|road|lane|path|room|side|narrow))X",
  ),
  ...rules("transformation", 6, "A turns B into X", "A turn|transform|change B into (?=an? |stone)X"),
  ...rules(
    "transformation",
    5,
    "A is now X",
    "A be now (?=(only |about |more than |nearly )?[a-z]+ (inches|feet) (high|tall))X",
  ),
  ...rules("transformation", 5, "A shrinks", `A be shrinking(?! (from|back|away|into))`),
  ...rules(
    "transformation",
    5,
    "A grows",
    "A be growing|getting (larger|bigger|taller)",
    "A grow (so large|larger|bigger|taller|to (his|her) full size)",
  ),
  ...rules("transformation", 1, "A becomes X", "A become (?=(a|an|the) )X"),
  ...rules("transformation", 2, "A wakes", `A wake|awake( up)?${END}`),
];

// Too slight for a novel, but a synopsis or a folk tale is made of them.
const DOINGS = [
  ...[
    "help",
    "hire",
    "follow",
    "chase",
    "catch",
    "join",
    "persuade",
    "convince",
    "invite",
    "warn",
    "confront",
    "seduce",
    "befriend",
    "adopt",
  ].flatMap((verb) => rules("other", 1, `A ${verb.replace(/ch$/, "che")}s B`, `A ${verb} B`)),
  ...rules("other", 1, "A asks B to X", "A ask|order|tell B to X"),
  ...rules("other", 1, "A tries to X", "A try|attempt|seek to X"),
  ...rules("other", 1, "A investigates X", "A investigate X"),
  ...rules("departure", 1, "A goes to X", "A go|travel|move to (?=(a|an|the|his|her) )X"),
];

export const EVENT_RULES: readonly Rule[] = [
  ...COURTSHIP,
  ...LIFE_AND_DEATH,
  ...COMINGS_AND_GOINGS,
  ...KNOWLEDGE,
  ...STRIFE,
  ...FORTUNE,
  ...DOINGS,
];

const POSITIVE: readonly EventType[] = [
  "birth",
  "engagement",
  "marriage",
  "love",
  "reconciliation",
  "escape",
  "rescue",
  "gain",
];
const NEGATIVE: readonly EventType[] = [
  "death",
  "killing",
  "illness",
  "injury",
  "refusal",
  "separation",
  "deception",
  "betrayal",
  "theft",
  "threat",
  "quarrel",
  "fight",
  "capture",
  "loss",
  "disaster",
];

export function toneOf(type: EventType): Tone {
  if (POSITIVE.includes(type)) return "positive";
  return NEGATIVE.includes(type) ? "negative" : "neutral";
}
