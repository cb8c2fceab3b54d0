import { VALENCE } from "../vocabulary.js";
import { quoteAround, shareAt, spanAt, wordsAt } from "./reading.js";
import { referentOf } from "./referents.js";
import { tellsFact } from "./tellings.js";
const POINTS = 12;
// Surprise is everywhere in novels and says little of how someone fares.
const SURPRISE_WEIGHT = 0.5;
function isFelt(words, { tense, sense }, spoken) {
    // What people say of others' feelings is a guess, and "I am glad" is mostly manners.
    if (spoken)
        return /^I\b/.test(words) && !/\b(?:glad|afraid|delighted|gratified|fear)\b/.test(words);
    // "Her happiness" may be only at stake; "her anger" is felt.
    return tense !== "noun" || VALENCE[sense] <= 0 || /joy|delight|rapture|relief|gratitude/.test(words);
}
function feltOf(reading, finding, kin) {
    const holder = finding.a && referentOf(reading, finding.a, kin);
    if (!holder?.person || (holder.sureness < 0.7 && !reading.brief))
        return [];
    const spoken = spanAt(reading.turns, finding.start) !== undefined;
    if (!isFelt(wordsAt(reading, finding), finding, spoken))
        return [];
    const plainness = finding.tense === "noun" || spoken ? 0.6 : 1;
    const weight = holder.sureness * plainness * (finding.sense === "surprise" ? SURPRISE_WEIGHT : 1);
    return [{ person: holder.person, finding, weight }];
}
const total = (felt, of = () => 1) => felt.reduce((sum, one) => sum + one.weight * of(one), 0);
function pointOf(reading, felt) {
    const [main = []] = [...Map.groupBy(felt, ({ finding }) => finding.sense).values()].sort((a, b) => total(b) - total(a));
    const [clearest] = main.toSorted((a, b) => b.weight - a.weight);
    if (!clearest)
        return [];
    const valence = Math.round((100 * total(felt, ({ finding }) => VALENCE[finding.sense])) / total(felt)) / 100;
    return [{ emotion: clearest.finding.sense, valence, quote: quoteAround(reading, clearest.finding) }];
}
/** For each person, what they mainly feel in each of a dozen equal stretches of the story so far. */
export function trajectoriesOf(reading, kin) {
    const felt = reading.feelings.filter(tellsFact(reading)).flatMap((finding) => feltOf(reading, finding, kin));
    return new Map([...Map.groupBy(felt, ({ person }) => person)].map(([person, theirs]) => {
        const stretches = Map.groupBy(theirs, ({ finding }) => Math.floor(POINTS * shareAt(reading, finding.start)));
        return [person, [...stretches.values()].flatMap((stretch) => pointOf(reading, stretch))];
    }));
}
