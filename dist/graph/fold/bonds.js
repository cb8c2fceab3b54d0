import { BONDS, FORMS_OF_ADDRESS } from "../lexicon/bonds.js";
import { anyOf } from "../lexicon/grammar.js";
import { PERSON_NOUNS } from "../lexicon/people.js";
import { nounOf } from "./people.js";
import { isQuotedWhole, quoteAround, spanAt, within, wordsAt } from "./reading.js";
import { dominantIn, hearerAt, ownerIn, referentOf } from "./referents.js";
export const pairKey = (a, b) => (a.id < b.id ? `${a.id} ${b.id}` : `${b.id} ${a.id}`);
const HINT = 0.34;
const NEAR = 200;
const surnamesOf = ({ names }) => names.filter((name) => name.includes(" ") && !/^Mrs\b/.test(name)).map(nounOf);
export const shareSurname = (a, b) => [nounOf(a.name), ...surnamesOf(a)].some((name) => [nounOf(b.name), ...surnamesOf(b)].includes(name));
const isWife = ({ name }) => /^(?:Mrs|Madame|Mme|Lady)\b/.test(name);
/** People call their in-laws "sister" and "son" too; a surname tells them apart. */
function isPlausible({ owner, noun, other }) {
    const type = BONDS.get(noun)?.type;
    if ((type !== "sibling" && type !== "parent") || noun.startsWith("step") || isWife(owner) || isWife(other))
        return true;
    return !surnamesOf(owner).length || !surnamesOf(other).length || shareSurname(owner, other);
}
function fits(person, noun) {
    const gender = PERSON_NOUNS.get(noun)?.gender ?? "unknown";
    return gender === "unknown" || person.gender === "unknown" || gender === person.gender;
}
/** "her sister Jane", "her sister, Jane,", "Jane, her sister," and "Jane was her sister". */
function namedBeside(reading, phrase) {
    const { text } = reading;
    const [next] = within(reading.mentions, { start: phrase.end, end: phrase.end + 7 });
    if (next?.person) {
        const [gap, after] = [text.slice(phrase.end, next.start), text.slice(next.end, next.end + 5)];
        const apposed = gap === " " ? !/^['’]s/.test(after) : /^, (?:the )?$/.test(gap) && /^(?:, (?!and|[A-Z])|[.;])/.test(after);
        // In speech, a name after a comma is more often the hearer's.
        if (apposed && (gap === " " || !next.spoken))
            return { other: next.person, span: { ...phrase, end: next.end }, weight: 1 };
    }
    const last = within(reading.mentions, { start: phrase.start - 40, end: phrase.start }).at(-1);
    if (!last?.person || /\b(?:of|said|cried|and) $/.test(text.slice(Math.max(0, last.start - 7), last.start)))
        return undefined;
    const [gap, after] = [text.slice(last.end, phrase.start), text.slice(phrase.end, phrase.end + 5)];
    const said = /^(?:,? who)? (?:is|was) $/.test(gap)
        ? !/^['’]s|^-/.test(after)
        : gap === ", " && !last.spoken && /^(?:, (?!and|her|his|[A-Z])|[.;])/.test(after);
    return said ? { other: last.person, span: { ...phrase, start: last.start }, weight: 1 } : undefined;
}
/** "Ann kissed her friend, and Beth wept", in a sentence that names these two and no one else. */
function namedAlone(reading, phrase, owner, noun) {
    const sentence = spanAt(reading.sentences, phrase.start);
    if (!sentence || !/^(?:friend|aunt|uncle|niece|nephew)$/.test(noun))
        return undefined;
    const [near, ...others] = within(reading.mentions, sentence).filter(({ person }) => person && person !== owner);
    if (!near?.person ||
        others.some(({ person }) => person !== near.person) ||
        (noun === "friend" && near.gender !== owner.gender))
        return undefined;
    const span = { start: Math.min(phrase.start, near.start), end: Math.max(phrase.end, near.end) };
    return { other: near.person, span, hint: true, weight: HINT };
}
/** "Her father looked up. Mr. Bell was tired", where she is a Bell too. */
function namedNear(reading, phrase, owner, noun) {
    if (!/^(?:father|mother|sister|brother|husband|wife|son|daughter)$/.test(noun))
        return namedAlone(reading, phrase, owner, noun);
    const { gender } = PERSON_NOUNS.get(noun) ?? {};
    const distance = ({ start, end }) => Math.max(start - phrase.end, phrase.start - end);
    const [near] = within(reading.mentions, { start: phrase.start - NEAR, end: phrase.end + NEAR })
        .filter(({ person, spoken }) => !spoken && person && person !== owner && person.gender === gender)
        .sort((a, b) => distance(a) - distance(b));
    if (!near?.person || !shareSurname(owner, near.person))
        return undefined;
    const span = { start: Math.min(phrase.start, near.start), end: Math.max(phrase.end, near.end) };
    // "Her sister and Jane" are two people.
    if (/^,? (?:and|or|to|with) $/.test(wordsAt(reading, { start: Math.min(phrase.end, near.end), end: Math.max(phrase.start, near.start) })))
        return undefined;
    return { other: near.person, span, hint: true, weight: /^(?:father|mother)$/.test(noun) ? 1.5 * HINT : HINT };
}
function isNamedBefore(reading, phrase, person) {
    const start = spanAt(reading.sentences, phrase.start)?.start ?? phrase.start;
    return within(reading.mentions, { start, end: phrase.start })[0]?.person === person;
}
function statementAt(reading, phrase) {
    const noun = nounOf(wordsAt(reading, phrase));
    if (!BONDS.has(noun) || /^['’]s/.test(reading.text.slice(phrase.end, phrase.end + 2)))
        return undefined;
    const [of] = reading.text.startsWith(" of ", phrase.end)
        ? within(reading.mentions, { start: phrase.end + 4, end: phrase.end + 5 })
        : [];
    if (of && /['’]/.test(reading.text.charAt(of.end)))
        return undefined;
    const ownerSpan = of ?? ownerIn(reading, phrase);
    if (!ownerSpan)
        return undefined;
    const beside = namedBeside(reading, { start: phrase.start, end: of?.end ?? phrase.end });
    const owner = referentOf(reading, ownerSpan, undefined, beside?.other);
    if (!owner?.person)
        return undefined;
    const naming = beside ?? (spanAt(reading.turns, phrase.start) ? undefined : namedNear(reading, phrase, owner.person, noun));
    if (!naming || naming.other === owner.person || !fits(naming.other, noun))
        return undefined;
    // Anyone may be "my friend" in talk, and "her" may be the wrong woman.
    const isLoose = (noun === "friend" && spanAt(reading.turns, phrase.start)) ||
        (owner.sureness < 0.9 && !isNamedBefore(reading, phrase, owner.person));
    const doubted = noun === "friend" && owner.sureness >= 0.8 && !spanAt(reading.turns, phrase.start) ? 0.7 : 0.5;
    const isDoubtful = isLoose && !naming.hint && !reading.brief && !shareSurname(owner.person, naming.other);
    return { ...naming, owner: owner.person, noun, weight: naming.weight * (isDoubtful ? doubted : 1) };
}
const ADDRESS = new RegExp(`(?:[,“"]|\\b[Dd]ear|Oh!?) ?(${anyOf(Object.keys(FORMS_OF_ADDRESS).join(" "))})(?=[,.!?;])`, "i");
/** "Yes, mamma." */
function* addresses(reading) {
    for (const turn of reading.turns) {
        const found = turn.speaker && ADDRESS.exec(wordsAt(reading, turn));
        const noun = FORMS_OF_ADDRESS[found?.[1]?.toLowerCase() ?? ""];
        const other = noun && hearerAt(reading, turn.start)?.person;
        if (!found || !turn.speaker || !noun || !other || other.gender !== PERSON_NOUNS.get(noun)?.gender)
            continue;
        const start = turn.start + found.index;
        // A priest is a father to everyone, and a mother-in-law is a mother.
        const weight = !/^(?:father|mother)$/.test(noun) || shareSurname(turn.speaker, other) ? HINT : HINT / 2;
        yield { owner: turn.speaker, noun, other, span: { start, end: start + found[0].length }, weight };
    }
}
/** The hearer is a guess, so of all whom someone seems to call "mamma" only the usual one counts. */
function mostAddressed(statements) {
    return [...Map.groupBy(statements, ({ owner, noun }) => `${owner.id} ${noun}`).values()].flatMap((calls) => {
        const usual = dominantIn(calls.map(({ other }) => other));
        return calls.filter(({ other }) => other === usual);
    });
}
/** "Mr. and Mrs. Bell". */
function* couples(reading) {
    for (const { person: other, start, end } of reading.mentions) {
        const lead = /(Mr\.|M\.|Monsieur|Lord) and $/.exec(reading.text.slice(Math.max(0, start - 13), start));
        if (!lead || !other)
            continue;
        const name = wordsAt(reading, { start, end }).replace(/^(?:Mrs\.|Madame|Lady)/, lead[1] ?? "");
        const owner = reading.people.find((person) => person.name === name);
        if (owner && owner !== other)
            yield { owner, noun: "wife", other, span: { start: start - lead[0].length, end }, weight: 1 };
    }
}
/** The same claim, whichever way round it is put. */
function claimOf({ owner, noun, other }) {
    const bond = BONDS.get(noun);
    const directed = bond?.type === "parent" || bond?.type === "servant";
    return `${bond?.type} ${directed ? (bond.leads ? other : owner).id : ""}`;
}
const weightOf = (statements) => statements.reduce((sum, { weight }) => sum + weight, 0);
/** Lower for a hint that a reader can follow: short, in one sentence, and with both people named. */
function obscurity(reading, { owner, span }) {
    const sentence = spanAt(reading.sentences, span.start) ?? span;
    const isNamed = within(reading.mentions, sentence).some(({ person }) => person === owner);
    return (Number(span.end - span.start > NEAR / 2) +
        Number(span.end > sentence.end) +
        Number(!isNamed) +
        Number(!isQuotedWhole(sentence)));
}
/** What the text says that people are to each other: for each pair, the claim that it clearly makes most. */
function claimedBonds(reading) {
    const statements = [
        ...reading.descriptions.flatMap((phrase) => statementAt(reading, phrase) ?? []),
        ...mostAddressed([...addresses(reading)]),
        ...couples(reading),
    ]
        .filter(isPlausible)
        .sort((a, b) => a.span.start - b.span.start);
    return [...Map.groupBy(statements, ({ owner, other }) => pairKey(owner, other)).values()].flatMap((ofPair) => {
        const [best = [], second = []] = [...Map.groupBy(ofPair, claimOf).values()].sort((a, b) => weightOf(b) - weightOf(a));
        const told = best.find(({ hint }) => !hint) ?? best.toSorted((a, b) => obscurity(reading, a) - obscurity(reading, b))[0];
        if (!told || weightOf(best) < Math.max(1, 1.5 * weightOf(second)))
            return [];
        return { owner: told.owner, noun: told.noun, other: told.other, quote: quoteAround(reading, told.span) };
    });
}
/** A narrator may never put "her father" beside his name; he is then her mother's husband, if he has her surname. */
function otherParents(reading, bonds) {
    const kin = kinOf(bonds);
    const pairs = new Set(bonds.map(({ owner, other }) => pairKey(owner, other)));
    return reading.descriptions.flatMap((phrase) => {
        const noun = nounOf(wordsAt(reading, phrase));
        const ownerSpan = /^(?:father|mother)$/.test(noun) && !spanAt(reading.turns, phrase.start) && ownerIn(reading, phrase);
        const { person: owner, sureness = 0 } = (ownerSpan && referentOf(reading, ownerSpan)) || {};
        const parent = owner && sureness >= 0.8 && kin(owner, noun === "father" ? "mother" : "father");
        const other = parent && kin(parent, noun === "father" ? "husband" : "wife");
        if (!owner || !other || !shareSurname(owner, other) || pairs.has(pairKey(owner, other)))
            return [];
        const quote = quoteAround(reading, phrase);
        if (!within(reading.mentions, quote).some(({ person }) => person === owner))
            return [];
        pairs.add(pairKey(owner, other));
        return { owner, noun, other, quote };
    });
}
export function statedBonds(reading) {
    const bonds = claimedBonds(reading);
    return [...bonds, ...otherParents(reading, bonds)];
}
/** What `owner` is to `other` in return. */
export function inverseOf({ owner, noun }) {
    const [female = "", male = "", unknown = ""] = BONDS.get(noun)?.inverse ?? [];
    return { female, male, unknown }[owner.gender];
}
/** Only those of whom one has one at a time are looked up: "her sister" may be one the text has not named. */
export function kinOf(bonds) {
    const ends = bonds.flatMap((bond) => [bond, { owner: bond.other, noun: inverseOf(bond), other: bond.owner }]);
    const byRole = Map.groupBy(ends, ({ owner, noun }) => `${owner.id} ${noun}`);
    return (owner, noun) => {
        const found = /^(?:father|mother|husband|wife)$/.test(noun) ? byRole.get(`${owner.id} ${noun}`) : undefined;
        return found?.length === 1 ? found[0]?.other : undefined;
    };
}
