import { Cue, has } from "../scan/observations.js";
import { best, clashes, nearness, Person } from "./person.js";
const FEWEST_MENTIONS = 10;
const FEWEST_LINKS = 2;
/** A woman's two names stand side by side now and then, mostly where the wedding is told. */
const CLASH_SHARE = 0.05;
/** Once her married name is in full use, no more than this share of her maiden name is left to come. */
const LINGERING = 0.25;
const SAME_SCENES = 0.65;
const bears = (person, id) => person.titles.some((title) => title.id === id);
/** Once the married name is in use, the bride is no longer "Miss", and is named only where the wife is. */
function becomes(bride, wife) {
    const starts = wife.mentions.map(({ start }) => start).sort((a, b) => a - b);
    const [begun = 0, settled = 0] = [10, 3].map((part) => starts[Math.floor(starts.length / part)]);
    const asMiss = bride.mentions.filter(({ form }) => form.titles[0]?.id === "miss");
    if (!asMiss.some(({ start }) => start < begun))
        return false;
    if (asMiss.filter(({ start }) => start > settled).length > LINGERING * asMiss.length)
        return false;
    const later = new Person(bride.mentions.filter(({ start }) => start > settled));
    return later.mentions.length <= LINGERING * bride.mentions.length || nearness(later, wife) >= SAME_SCENES;
}
function couldBecome(bride, wife, surname) {
    const forms = [...bride.forms];
    if (bears(bride, "mrs") || forms.some(({ words }) => words.includes(surname)))
        return false;
    const rarer = Math.min(bride.mentions.length, wife.mentions.length);
    const unwed = new Person(bride.mentions.filter((mention) => !has(mention, Cue.marriage)));
    if (clashes(unwed, wife) > CLASH_SHARE * rarer)
        return false;
    const givenName = [...wife.forms].find(({ words }) => words.length > 1)?.words[0];
    if (givenName)
        return forms.some(({ words }) => words[0] === givenName);
    return rarer >= FEWEST_MENTIONS && becomes(bride, wife);
}
/** "Mrs. Ash" is the Miss who is named where Mr. Ash's marriage is spoken of, if the one name succeeds the other. */
export function joinMarriedNames(register) {
    const { people } = register;
    const misses = people.filter((person) => bears(person, "miss"));
    const namedIn = Map.groupBy(misses.flatMap((bride) => [...new Set(bride.mentions.map(({ paragraph }) => paragraph))].map((at) => ({ at, bride }))), ({ at }) => at);
    for (const wife of people) {
        const surname = [...wife.forms].find(({ titles }) => titles[0]?.id === "mrs")?.words.at(-1);
        if (!surname || wife.mentions.length < FEWEST_MENTIONS / 2)
            continue;
        const men = register.bearing(surname).filter(({ gender }) => gender === "male");
        const weddings = men.flatMap(({ mentions }) => mentions.filter((mention) => has(mention, Cue.marriage)));
        const paragraphs = new Set(weddings.flatMap(({ paragraph }) => [paragraph - 1, paragraph, paragraph + 1]));
        const links = Map.groupBy([...paragraphs].flatMap((at) => namedIn.get(at) ?? []), ({ bride }) => bride);
        const linksOf = (bride) => links.get(bride)?.length ?? 0;
        const brides = links.keys().filter((bride) => linksOf(bride) >= FEWEST_LINKS && couldBecome(bride, wife, surname));
        register.enter(wife, best(brides, linksOf));
    }
}
