import { wordsOf } from "./grammar.js";
const WORDS = {
    joy: {
        adjectives: "happy happier delighted overjoyed glad joyful cheerful elated thrilled relieved enchanted gratified",
        nouns: "joy delight happiness relief rapture raptures ecstasy felicity gladness",
        verbs: "rejoice exult",
        adverbs: "joyfully happily cheerfully gaily merrily delightedly joyously",
    },
    love: {
        adjectives: "enamoured smitten grateful",
        nouns: "love affection tenderness gratitude fondness adoration",
        adverbs: "tenderly fondly lovingly affectionately",
    },
    hope: { adjectives: "hopeful encouraged", nouns: "optimism", adverbs: "hopefully" },
    surprise: {
        adjectives: "surprised astonished amazed astounded startled stunned puzzled bewildered thunderstruck",
        nouns: "surprise astonishment amazement bewilderment",
    },
    fear: {
        adjectives: "afraid frightened terrified alarmed scared uneasy nervous horrified fearful apprehensive anxious",
        nouns: "fear fears terror dread alarm horror panic fright anxiety uneasiness apprehension",
        verbs: "tremble shudder",
        adverbs: "anxiously timidly nervously fearfully uneasily",
    },
    sadness: {
        adjectives: "sad unhappy miserable wretched grieved heartbroken dejected disappointed lonely depressed distressed desolate devastated",
        nouns: "grief sorrow misery despair sadness anguish disappointment distress melancholy wretchedness loneliness",
        verbs: "weep sob grieve mourn",
        adverbs: "sadly sorrowfully mournfully miserably gloomily",
    },
    anger: {
        adjectives: "angry furious enraged indignant vexed annoyed irritated offended provoked incensed exasperated outraged jealous",
        nouns: "anger rage fury indignation resentment wrath vexation irritation jealousy",
        adverbs: "angrily indignantly furiously crossly resentfully",
    },
    shame: {
        adjectives: "ashamed embarrassed mortified humiliated abashed humbled",
        nouns: "shame embarrassment mortification humiliation remorse",
        verbs: "blush",
    },
    disgust: {
        adjectives: "disgusted revolted sickened",
        nouns: "disgust contempt loathing hatred abhorrence revulsion dislike",
        adverbs: "contemptuously scornfully disdainfully",
    },
};
const heads = (list) => wordsOf(list).join("|");
// "I am afraid that" and "anxious to" are turns of speech, and "trembled with" names its own feeling.
const NO_FORMULA = "(?! (to|that|I|you|he|she|it|we|they|there|not|so)\\b)";
function patternsOf({ adjectives, nouns, verbs, adverbs }) {
    const noun = `( [a-z]+)? (${heads(nouns)})`;
    return [
        `A be ${heads(adjectives)}${NO_FORMULA}`,
        `A feel|grow|become|look|seem( (so|very|quite|more|most|rather|[a-z]+ly))* (${heads(adjectives)})${NO_FORMULA}`,
        `A feel( (a|an|the|some|such))?${noun}`,
        `A be filled|overcome|seized|overwhelmed|shaking|trembling|pale|wild (with|by)${noun}`,
        `A tremble|shake|weep|cry|start|blush (with|for|in)${noun}`,
        `A's ${heads(nouns)}`,
        ...(verbs ? [`A ${heads(verbs)}(?! (with|for) )`] : []),
        ...(adverbs ? [`said|cried|asked|replied|answered|exclaimed A,?( very| rather)? (${heads(adverbs)})`] : []),
        ...(adverbs ? [`A say|cry|ask|reply|answer|add,?( very| rather)? (${heads(adverbs)})`] : []),
    ];
}
export const FEELING_RULES = [
    ...Object.entries(WORDS).flatMap(([emotion, words]) => patternsOf(words).map((pattern) => [pattern, emotion])),
    ["A burst into tears", "sadness"],
    ["A begin to cry", "sadness"],
    ["A begin to be happy", "joy"],
    ["A begin to hope", "hope"],
    ["A fall( [a-z]+ly)? in love", "love"],
    ["A love|adore B", "love"],
    ["A hate|detest|despise|loathe B", "disgust"],
    ["A fear|dread B", "fear"],
];
/** What one person is said to feel for another. */
export const REGARD_RULES = [
    ["A love|adore|admire|esteem|respect|trust|like|embrace|kiss B", "warm"],
    ["A be fond of B", "warm"],
    ["A be attached|devoted|grateful to B", "warm"],
    ["A be in love with B", "warm"],
    ["A's love|affection|regard|admiration|attachment|gratitude|tenderness|esteem (for|of|to|towards) B", "warm"],
    ["A hate|detest|despise|loathe|dislike|distrust|abhor|resent|envy B", "hostile"],
    ["A be angry|furious|indignant|disgusted (with|at) B", "hostile"],
    ["A be jealous of B", "hostile"],
    [
        "A's hatred|dislike|contempt|resentment|anger|aversion|abhorrence|jealousy|indignation (for|of|to|towards|against) B",
        "hostile",
    ],
];
