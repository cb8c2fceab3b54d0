import { leadAround, leadsFor, overlap } from "../answers/evidence.js";
import { peopleIn } from "../answers/sources.js";
import { checkInCode } from "./checks/checks.js";
/** A claim's matter, and how a book words it whatever the facts are. */
const MATTERS = [
    [/\b(?:born|birthplace|native)\b/i, "born birth native childhood"],
    [/\b(?:died|death|killed|orphan\w*)\b/i, "died death dead alive"],
    [/\b(?:married|unmarried|wife|husband|widow\w*)\b/i, "married wife husband widow"],
    [/\b(?:only child|siblings?|brothers?|sisters?)\b/i, "brother sister only child"],
    [/\b(?:arrested|imprisoned|prison|jailed)\b/i, "arrested imprisoned prisoner"],
    [/\b(?:years old|aged|age of)\b/i, "years old age"],
];
/** A refuting passage has another year or place than the claim, so it is sought by the matter alone. */
function searchesByRule(claim) {
    const words = MATTERS.filter(([matter]) => matter.test(claim)).map(([, wording]) => wording);
    return words.length ? [words.join(" ")] : [];
}
export async function caseFor(sources, subject, { searches, ...claim }) {
    const people = [...new Set([...subject.people, ...peopleIn(sources.cast, claim.text)])];
    const who = subject.people.length ? "" : (subject.character ?? "");
    const queries = [claim.text, ...(searches.length ? searches : searchesByRule(claim.text))];
    const leads = await leadsFor(sources, { queries: queries.map((query) => `${query} ${who}`.trim()), people });
    const checked = checkInCode(sources, claim.text);
    const first = checked?.evidence.map((quote) => leadAround(sources, quote)) ?? [];
    const rest = leads.filter(({ focus }) => !first.some((known) => overlap(known, focus)));
    return { claim, people, leads: [...first, ...rest], checked };
}
