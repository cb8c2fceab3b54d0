/** What the words around a name say about it. A sighting holds them as a sum of bits. */
export const Cue = {
    /** It opens a sentence or a line, so its capital proves nothing. */
    opening: 1,
    quoted: 2,
    /** "the" comes just before it. */
    definite: 4,
    indefinite: 8,
    /** It is the subject of a speech tag. */
    speaks: 16,
    /** It stands before a speech in a play. */
    label: 32,
    /** It does what only people do, or is introduced as a person. */
    personal: 64,
    /** Something like a verb follows it. */
    subject: 128,
    possessive: 256,
    /** It is set off by commas in speech. */
    addressed: 512,
    /** "in X", "went to X". */
    located: 1024,
    /** "the island of X". */
    landmark: 2048,
    /** The next pronoun. */
    he: 4096,
    she: 8192,
    /** A lower-case noun, such as "stranger". */
    common: 16384,
    /** "I am X", "my name is X". */
    claimed: 32768,
    /** Its sentence speaks of marriage. */
    marriage: 65536,
    /** "X's son", "X kissed her daughter". */
    parent: 131072,
    /** "his son X", "X turned to her mother". */
    child: 262144,
    /** It stands alone in brackets after a name, as an actor does in a synopsis. */
    credit: 524288,
    /** "called him X", "nicknamed her X". */
    hisNickname: 1048576,
    herNickname: 2097152,
};
export const has = ({ cues }, cue) => (cues & cue) !== 0;
