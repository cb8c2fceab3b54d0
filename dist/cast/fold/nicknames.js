import { Cue, has } from "../scan/observations.js";
import { tally } from "./forms.js";
import { namedTogether } from "./person.js";
const NICKNAME = Cue.hisNickname | Cue.herNickname;
/** The one person of that gender whom the paragraph has named in an earlier sentence. */
function bearerOf(giving, paragraph) {
    const gender = has(giving, Cue.hisNickname) ? "male" : "female";
    const earlier = paragraph.filter(({ mention, person }) => mention.end <= giving.sentence && person.gender === gender);
    const [only, ...others] = new Set(earlier.map(({ person }) => person));
    return others.length ? undefined : only;
}
/** "Ann came in. Tom had always called her Mouse": pairs of a bearer and a name under which no one speaks. */
export function nicknamesGiven(people) {
    const nicknames = people.filter(({ mentions, forms, titles }) => forms.size === 1 && !titles.length && tally(mentions, NICKNAME) && !tally(mentions, Cue.speaks));
    if (!nicknames.length)
        return [];
    const byParagraph = Map.groupBy(people.flatMap((person) => person.mentions.map((mention) => ({ mention, person }))), ({ mention }) => mention.paragraph);
    return nicknames.flatMap((nickname) => {
        const giving = nickname.mentions.find((mention) => has(mention, NICKNAME) && !has(mention, Cue.quoted));
        const bearer = giving && bearerOf(giving, byParagraph.get(giving.paragraph) ?? []);
        return bearer && !namedTogether(bearer, nickname) ? [[bearer, nickname]] : [];
    });
}
