import { isGivenName } from "../english/given-names.js";
import { isOffice } from "../english/titles.js";
import { Cue, has } from "../scan/observations.js";
import { bySpelling } from "./amendments.js";
import { isCapitals, shareOf } from "./forms.js";
import { spellingOf } from "./names.js";
import { best } from "./person.js";
const ARTICLE = "the ".length;
// A fuller name is shown if it has this share of the usual one's uses, so that a rare one does not surprise.
const FAMILIAR_SHARE = 0.03;
const OWN_SHARE = 0.8;
const OFFICE_SHARE = 0.05;
const STYLED_SHARE = 0.1;
const TITLED_SHARE = 0.3;
function shareNeeded({ titles: [title] }) {
    if (!title)
        return FAMILIAR_SHARE;
    return isOffice(title) ? OFFICE_SHARE : TITLED_SHARE;
}
function usageOf(text, mentions) {
    const { form } = mentions[0];
    const withArticle = shareOf(mentions, Cue.definite | Cue.indefinite) > (form.titles[0]?.kind === "noble" ? 0.2 : 0.5);
    const spans = mentions.map((mention) => ({
        start: mention.start - (withArticle && has(mention, Cue.definite) ? ARTICLE : 0),
        end: mention.end,
    }));
    const writings = Map.groupBy(spans, ({ start, end }) => text.slice(start, end));
    const liking = (written) => (writings.get(written)?.length ?? 0) *
        (isCapitals(written) ? 1e-10 : 1) *
        (/^(?:The|My) /.test(written) ? 1e-3 : 1) *
        (withArticle && !/^the /i.test(written) ? 1e-5 : 1);
    const shared = form.words.length === 1 && !form.titles.length && mentions.length < OWN_SHARE * form.mentions.length;
    const name = (best(writings.keys(), liking) ?? "").replace(/\s+/g, " ");
    return {
        name,
        form,
        common: !form.words.length || shareOf(mentions, Cue.common) > 0.5,
        spoken: shareOf(mentions, Cue.quoted) > 0.8,
        shared,
        spans,
    };
}
/** Commonest first. */
export function usagesOf(text, mentions) {
    return [...bySpelling(mentions).values()]
        .map((group) => usageOf(text, group))
        .sort((a, b) => b.spans.length - a.spans.length || (a.spans[0]?.start ?? 0) - (b.spans[0]?.start ?? 0));
}
/** The commonest proper name, unless it is a rare nickname for someone whom the narration knows as "the duke". */
function usualName(usages) {
    const commonest = usages[0];
    const proper = usages.find(({ common, shared }) => !common && !shared);
    const nickname = proper?.spoken && !proper.form.titles.length && proper.spans.length < TITLED_SHARE * commonest.spans.length;
    return proper && !nickname ? proper : commonest;
}
/** "Jane Bennet" has been written too, where "Miss Jane Bennet" has. A surname used once, in passing, is left off. */
function givenAndSurname(usual, withSurname, usages) {
    const [title] = usual.form.titles;
    const isKnown = ({ form, spans }) => (spans[0]?.start ?? 0) < (usual.spans[2]?.start ?? Infinity) ||
        spans.length > 1 ||
        usages.some((other) => other.form !== form && other.form.words.at(-1) === form.words.at(-1));
    const known = withSurname.filter(isKnown);
    const alike = known.find(({ form }) => form.titles[0] === title);
    const from = known[0]?.name.indexOf(` ${usual.name} `) ?? -1;
    return alike?.name ?? (from >= 0 && !title ? known[0]?.name.slice(from + 1) : undefined) ?? usual.name;
}
const usesOf = (usages, givenName) => usages.reduce((total, { form, spans }) => total + (form.words[0] === givenName ? spans.length : 0), 0);
/** The commonest proper name, filled out where the text does so: "Elizabeth Bennet", "Mr. Darcy", "the White Rabbit". */
export function displayName(usages) {
    const usual = usualName(usages);
    const { words, titles } = usual.form;
    const fuller = usages.filter(({ form, name, common }) => form !== usual.form && !common && !isCapitals(name) && words.every((word) => form.words.includes(word)));
    const often = ({ spans }, share) => spans.length >= share * usual.spans.length;
    if (words.length !== 1)
        return (fuller.find((one) => one.name.includes(" of ") && often(one, STYLED_SHARE)) ?? usual).name;
    const untitled = fuller.find(({ form }) => !form.titles.length && form.words.length > 1);
    if (titles.length &&
        untitled &&
        usesOf(usages, untitled.form.words[0]) > usual.spans.length &&
        untitled.form.words[0] !== words[0])
        return untitled.name;
    const withSurname = fuller.filter(({ form }) => form.words.length > 1 && form.words[0] === words[0]);
    if (withSurname.length || titles.length)
        return givenAndSurname(usual, withSurname, usages);
    const familiar = fuller.filter((one) => (!one.form.everyday ||
        /^the /i.test(one.name) ||
        isGivenName(one.form.words[0] ?? "") ||
        one.form.titles.length > 0) &&
        often(one, shareNeeded(one.form)) &&
        (one.spans.length > 1 || often(one, STYLED_SHARE)));
    return (best(familiar, ({ form, spans }) => spans.length * (form.titles.length ? 1 : 4)) ?? usual).name;
}
/** Makes readable ids, numbering any that would collide. */
export function idMaker() {
    const taken = new Map();
    return (name) => {
        const id = spellingOf(name).replaceAll(" ", "-");
        const uses = (taken.get(id) ?? 0) + 1;
        taken.set(id, uses);
        return uses === 1 ? id : `${id}-${uses}`;
    };
}
