import { pairKey } from "./bonds.js";
import { spanAt, within, wordsAt } from "./reading.js";
import { isCalledTo, selfAt } from "./referents.js";
const SAME_BREATH = 300;
const SAME_TALK = 400;
const CROWD = 5;
const CHARGED = /\b(?:lov|affection|admir|tender|kiss|embrac|smil|laugh|blush|trembl|tears|wept|heart|hate|hatred|angr|anger|dislik|resent|jealous|afraid|fear|pity|trust|confid|comfort|grateful|gratitude|forg[ia]v|quarrel|whisper|seiz|eyes|hand\b|arms?\b|together|friend|happ[yi])/gi;
function tellingOf(reading, focus, named) {
    const sentence = spanAt(reading.sentences, focus.start);
    if (!sentence || focus.end > sentence.end)
        return 0.9;
    const words = wordsAt(reading, sentence);
    const listed = /^[^,]{0,25}(?:,| and|, and) [^ ]+(?: [^ ]+)?$/.test(wordsAt(reading, focus));
    const fits = words.length >= 40 && words.length <= 170 && !/[“”"]/.test(words);
    // In "Ann knew that Tom was out" and "Ann took Tom's hat" the two need not be together.
    const indirect = / that /.test(wordsAt(reading, focus)) || /['’]s\b/.test(wordsAt(reading, { ...focus, end: focus.end + 2 }));
    return (1 -
        (indirect ? 2 : 0) +
        Math.min(3, words.match(CHARGED)?.length ?? 0) +
        (fits ? 3 : 0) -
        (/\b(?:would|might|could|should|must|not|if)\b/.test(words) ? 1.5 : 0) -
        (listed ? 1.5 : 0) -
        (named > 2 ? 3 : 0) -
        (focus.end - focus.start > 150 ? 3 : 0));
}
/** Whether the narrator says "I" or "me" in the sentence where a span starts. */
function isNarratorIn(reading, { start }) {
    const sentence = reading.narrator && spanAt(reading.sentences, start);
    return sentence !== undefined && /\b(?:I|me)\b/.test(wordsAt(reading, sentence).replace(/[“"][^”"]*[”"]?/g, ""));
}
function* narratedMoments(reading) {
    const told = reading.mentions.flatMap(({ person, spoken, start, end }) => person && !spoken ? { person, start, end } : []);
    for (const [index, mention] of told.entries()) {
        const seen = new Set([mention.person]);
        for (const earlier of told.slice(Math.max(0, index - CROWD), index).reverse()) {
            const focus = { start: earlier.start, end: mention.end };
            if (earlier.person === mention.person ||
                focus.end - focus.start > SAME_BREATH ||
                wordsAt(reading, focus).includes("\n\n"))
                break;
            if (seen.has(earlier.person))
                continue;
            seen.add(earlier.person);
            const named = new Set(within(told, spanAt(reading.sentences, focus.start) ?? focus).map(({ person }) => person))
                .size;
            const telling = tellingOf(reading, focus, named + Number(isNarratorIn(reading, focus)));
            yield { ...focus, pair: [earlier.person, mention.person], telling };
        }
        const { narrator } = reading;
        const sentence = narrator && mention.person !== narrator ? spanAt(reading.sentences, mention.start) : undefined;
        if (narrator && sentence && isNarratorIn(reading, mention)) {
            yield {
                start: mention.start,
                end: mention.end,
                pair: [narrator, mention.person],
                telling: tellingOf(reading, mention, within(told, sentence).length + 1),
            };
        }
    }
}
function* spokenMoments(reading) {
    for (const [index, { speaker, start, end }] of reading.turns.entries()) {
        const last = reading.turns[index - 1];
        if (!speaker || !last?.speaker || last.speaker === speaker || start - last.end > SAME_TALK)
            continue;
        // The speaker of an untagged speech is a guess, which is good enough to count but not to quote.
        const isSure = selfAt(reading, start)?.sureness === 0.9;
        const opening = { start, end: Math.min(end, spanAt(reading.sentences, start)?.end ?? end) };
        const namesHearer = within(reading.mentions, opening).some((mention) => mention.person === last.speaker && isCalledTo(reading, mention));
        const worth = namesHearer ? 3 : 0.8;
        yield { ...opening, pair: [last.speaker, speaker], telling: isSure ? worth : 0.5, oneSided: !namesHearer };
    }
}
/** The moments of each pair, in order, by `pairKey`. */
export function momentsOf(reading) {
    const moments = [...narratedMoments(reading), ...spokenMoments(reading)].sort((a, b) => a.start - b.start);
    return Map.groupBy(moments, ({ pair }) => pairKey(...pair));
}
