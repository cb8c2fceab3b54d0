import { Cue, has } from "../scan/observations.ts";
import { type Mention, tally } from "./forms.ts";
import { namedTogether, type Person } from "./person.ts";

const NICKNAME = Cue.hisNickname | Cue.herNickname;

type Named = { mention: Mention; person: Person };

/** The one person of that gender whom the paragraph has named in an earlier sentence. */
function bearerOf(giving: Mention, paragraph: readonly Named[]): Person | undefined {
  const gender = has(giving, Cue.hisNickname) ? "male" : "female";
  const earlier = paragraph.filter(({ mention, person }) => mention.end <= giving.sentence && person.gender === gender);
  const [only, ...others] = new Set(earlier.map(({ person }) => person));
  return others.length ? undefined : only;
}

/** "Ann came in. Tom had always called her Mouse": pairs of a bearer and a name under which no one speaks. */
export function nicknamesGiven(people: readonly Person[]): [Person, Person][] {
  const nicknames = people.filter(
    ({ mentions, forms, titles }) =>
      forms.size === 1 && !titles.length && tally(mentions, NICKNAME) && !tally(mentions, Cue.speaks),
  );
  if (!nicknames.length) return [];
  const byParagraph = Map.groupBy(
    people.flatMap((person) => person.mentions.map((mention): Named => ({ mention, person }))),
    ({ mention }) => mention.paragraph,
  );
  return nicknames.flatMap((nickname): [Person, Person][] => {
    const giving = nickname.mentions.find((mention) => has(mention, NICKNAME) && !has(mention, Cue.quoted));
    const bearer = giving && bearerOf(giving, byParagraph.get(giving.paragraph) ?? []);
    return bearer && !namedTogether(bearer, nickname) ? [[bearer, nickname]] : [];
  });
}
