import { sentenceCase } from "../lexicon/grammar.js";
import { shareAt } from "./reading.js";
import { keyOf } from "./tellings.js";
// These happen to a person once, so tellings of them are the same event however far apart.
const ONCE = [
    "birth",
    "death",
    "killing",
    "marriage",
    "engagement",
    "elopement",
    "proposal",
    "revelation",
    "rescue",
    "capture",
    "betrayal",
    "love",
];
const MUTUAL = ["marriage", "engagement", "elopement", "meeting", "quarrel", "fight"];
const SAME_OCCASION = 40_000;
const MOST_DOUBT = 0.45;
/** For what happens to no one in particular, such as a battle. */
const OCCASION_IMPORTANCE = 0.6;
const typeOf = (telling) => telling.finding.sense.type;
const namesIn = ({ a, b }) => [a, b].flatMap((party) => (party ? keyOf(party) : []));
const fits = (known, told) => !told || (known !== undefined && keyOf(known) === keyOf(told));
function victimOf(telling) {
    if (typeOf(telling) === "killing")
        return telling.b;
    return typeOf(telling) === "death" ? telling.a : undefined;
}
function isSame(one, other) {
    const victim = victimOf(one);
    if (victim)
        return victimOf(other) !== undefined && fits(victim, victimOf(other));
    const once = ONCE.includes(typeOf(one)) && Math.max(one.finding.sense.weight, other.finding.sense.weight) >= 6;
    if (!once && Math.abs(one.start - other.start) > SAME_OCCASION)
        return false;
    if (one.finding.rest || other.finding.rest || typeOf(one) === "other")
        return one.label === other.label;
    if (one.place && other.place && one.place !== other.place && !once)
        return false;
    if (MUTUAL.includes(typeOf(one)))
        return namesIn(other).every((name) => namesIn(one).includes(name));
    return fits(one.a, other.a) && fits(one.b, other.b);
}
/** Fuller and surer tellings go first, so that "Ann's wedding" joins "Ann married Bob". */
function grouped(tellings) {
    const byName = new Map();
    const groups = [];
    for (const telling of tellings.toSorted((a, b) => namesIn(b).length - namesIn(a).length || b.sureness - a.sureness)) {
        const kind = victimOf(telling) ? "death" : typeOf(telling);
        const keys = namesIn(telling).map((name) => `${kind} ${name}`);
        const group = keys
            .flatMap((key) => byName.get(key)?.slice(-50) ?? [])
            .find(([first]) => first && isSame(first, telling));
        if (group) {
            group.push(telling);
            continue;
        }
        const fresh = [telling];
        groups.push(fresh);
        for (const key of keys)
            byName.set(key, [...(byName.get(key)?.slice(-50) ?? []), fresh]);
    }
    return groups.map((group) => group.sort((a, b) => a.start - b.start));
}
/** The earliest telling that is nearly as good as the best. */
function mainOf(tellings) {
    const worth = (telling) => telling.sureness * telling.finding.sense.weight * (1 + 0.15 * namesIn(telling).length);
    const plain = tellings.filter(({ finding }) => !finding.sense.echo);
    const best = plain.reduce((most, telling) => Math.max(most, worth(telling)), 0);
    return plain.find((telling) => worth(telling) >= 0.6 * best);
}
const LAST_WORDS = 3000;
/** The dead do not go on talking: such a death was a figure of speech, a rumour or someone else's. */
function unbelied(reading, tellings) {
    const turnsOf = Map.groupBy(reading.turns, ({ speaker }) => speaker);
    const claimed = tellings.filter((telling) => typeOf(telling) === "revelation");
    const lastClaim = new Map(claimed.map(({ b, start }) => [b?.person, start]));
    return tellings.filter((telling) => {
        const person = victimOf(telling)?.person;
        // A speech or two may be given to the wrong speaker.
        const lastHeard = Math.max(turnsOf.get(person)?.at(-3)?.start ?? 0, lastClaim.get(person) ?? 0);
        return !person || (!person.narrator && lastHeard <= telling.end + LAST_WORDS);
    });
}
/** A story shows the death of a leading character. One that is only talked of may be a false report. */
function asReported(reading, main, tellings) {
    const victim = victimOf(main);
    const isLeading = reading.people.slice(0, 3).some((person) => person === victim?.person);
    if (!victim || !isLeading || tellings.some(({ spoken }) => !spoken))
        return main;
    return { ...main, label: sentenceCase(`${victim.called} is reported dead`) };
}
/** From 0 to 1, by how often someone is named beside the most named. */
export function importanceIn({ people }) {
    const most = Math.max(1, ...people.map(({ mentions }) => mentions.length));
    return (person) => (person?.narrator ? 1 : ((person?.mentions.length ?? 0) / most) ** 0.3);
}
export function episodesOf(reading, tellings) {
    const importance = importanceIn(reading);
    return grouped(unbelied(reading, tellings)).flatMap((group) => {
        const main = mainOf(group);
        if (!main)
            return [];
        const [first = 0, second = 0] = namesIn(main).length === 0
            ? [OCCASION_IMPORTANCE]
            : [main.a, main.b]
                .map((party) => Math.max(importance(party?.person), 0.45 * importance(party?.relative), party && reading.brief ? 0.3 : 0))
                .sort((a, b) => b - a);
        const doubt = group.reduce((left, { sureness, finding }) => left * (1 - sureness * (finding.sense.echo ? 0.3 : 0.9)), 1);
        if (doubt > MOST_DOUBT && (!reading.brief || main.spoken))
            return [];
        const score = main.finding.sense.weight ** 1.5 * (first + 0.3 * second) * (1 - doubt) * (1 + 0.2 * Math.log(group.length));
        return { main: asReported(reading, main, group), tellings: group, score };
    });
}
const STRETCHES = 10;
/** The episodes worth telling, in order: the weightiest, but spread over the story and over kinds of event. */
export function chosen(reading, episodes) {
    const room = Math.min(90, Math.round(10 + Math.sqrt(reading.length) / 25));
    const least = reading.brief ? 0.1 : Math.min(4.5, 1.5 + reading.length / 700_000);
    const taken = new Map();
    const crowding = ({ main }) => [
        `${Math.floor(STRETCHES * shareAt(reading, main.start))}`,
        typeOf(main),
    ];
    const worth = (episode) => crowding(episode).reduce((score, key) => score * 0.9 ** (taken.get(key) ?? 0), episode.score);
    const left = new Set(episodes.filter(({ score }) => score >= least));
    const picked = [];
    while (left.size && picked.length < room) {
        const best = left.values().reduce((one, other) => (worth(other) > worth(one) ? other : one));
        picked.push({ ...best, score: worth(best) });
        for (const episode of left)
            if (episode.main.label === best.main.label)
                left.delete(episode);
        for (const key of crowding(best))
            taken.set(key, (taken.get(key) ?? 0) + 1);
    }
    return picked.sort((a, b) => a.main.start - b.main.start);
}
