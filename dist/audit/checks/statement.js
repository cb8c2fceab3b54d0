import { stemOf } from "../../answers/facts.js";
import { leadingNumeral } from "../../book/chapters/numerals.js";
import { tokensOf } from "../../search/terms.js";
export const KIN_NOUNS = /^(?:child|children|sons?|daughters?|brothers?|sisters?|siblings?)$/;
const MONTHS = "January|February|March|April|May|June|July|August|September|October|November|December";
const OPENING = new RegExp(String.raw `^In (?:(?:the year )?(\d{4})|${MONTHS}),? `);
const HEDGE = /\b(?:if|unless|perhaps|maybe|probably|would|might|should|suppos\w+|said|says|told|according|claim\w*|pretend\w*|rumou?r\w*|dream\w*|either|or|nearly|almost|about|around|some|least|than|except|save|hardly|scarcely|only)\b/i;
const LIMIT = /\b(?:until|till|before|but|yet|again|since|though|although)\b/i;
const CLAUSE_END = /[,;:—(!]|\.(?!\S)(?<!\b(?:Mr|Mrs|Dr|St|M)\.)| and (?!\w+ (?:hundred|thousand))/;
const IDLE = /^(?:a|an|the|had|has|have|did|does|do|ever)$/;
const LONGEST_NAME = 5;
const CARDINAL = /^(?:\d+|one|two|three|four|five|six|seven|eight|nine|ten|eleven|twelve|\w+teen|(?:twen|thir|for|fif|six|seven|eigh|nine)ty)$/;
/** The person whose name some words begin with, and how many words the name has. */
function leadingName(cast, words) {
    for (let length = Math.min(LONGEST_NAME, words.length); length > 0; length--) {
        const name = words.slice(0, length).join(" ");
        const person = /(?:^| )\p{Lu}[\p{L}-]*$/u.test(name) && !/[,;:]|['’]s /.test(name) ? cast.resolve(name) : undefined;
        // "Margaret Smith" is not Margaret.
        if (person)
            return /^\p{Lu}/u.test(words[length] ?? "") ? undefined : { person, length };
    }
    return undefined;
}
function termsOf(cast, predicate) {
    const words = predicate.split(" ");
    const terms = [];
    while (words.length) {
        const name = leadingName(cast, words);
        const tokens = tokensOf(words[0] ?? "");
        const isNumber = tokens.length > 0 && tokens.every((token) => CARDINAL.test(token));
        const value = isNumber ? leadingNumeral(words[0] ?? "")?.value : undefined;
        const plain = tokens
            .filter((token) => !IDLE.test(token))
            .map((token) => (/^(?:was|is|been)$/.test(token) ? "be" : stemOf(token)));
        terms.push(...(name ? [name.person.id] : value ? [value] : plain));
        words.splice(0, name?.length ?? 1);
    }
    return terms;
}
function withoutNegation(clause) {
    const [, verb = "", word, rest = ""] = /^((?:had|has|was|is|did|does|could) )?(never|not|no) (.*)$/.exec(clause) ?? [];
    if (!word || (word === "no" && !KIN_NOUNS.test(rest)))
        return { predicate: clause };
    return { predicate: verb + rest, negation: word === "not" ? "not" : "never" };
}
/** Nothing for a sentence that is hedged, or that does not begin with a person. `pronoun` tells whom one stands for. */
export function statementOf(cast, sentence, pronoun = () => undefined) {
    const line = sentence.replace(/\s+/g, " ").replace(/n['’]t\b/g, " not");
    // What follows ", and he" is another matter, and casts no doubt on this one.
    if (line.includes("?") || HEDGE.test(line.split(/, and (?:he|she|they) /)[0] ?? ""))
        return undefined;
    const [opening = "", year] = OPENING.exec(line) ?? [];
    const words = line.slice(opening.length).split(" ");
    const isPronoun = /^(?:[Hh]e|[Ss]he|I)$/.test(words[0] ?? "");
    const { person, length = 1 } = (isPronoun ? { person: pronoun(words[0] ?? "") } : leadingName(cast, words)) ?? {};
    if (!person)
        return undefined;
    const rest = words.slice(length).join(" ");
    const [clause = ""] = rest.split(CLAUSE_END);
    const { predicate, negation } = withoutNegation(year ? `${clause} in ${year}` : clause);
    if (/\b(?:not|never|no|nor|neither)\b/.test(predicate) || (negation && LIMIT.test(rest)))
        return undefined;
    const complete = /^(?:[.!;]|,? and |$)/.test(rest.slice(clause.length));
    return { person, predicate, terms: termsOf(cast, predicate), negation, complete };
}
