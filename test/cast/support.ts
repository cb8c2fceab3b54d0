import { castOf } from "../../src/cast/cast.ts";
import { bookOf } from "../support/book.ts";

export const castFrom = (...paragraphs: string[]) => castOf(bookOf(paragraphs.join("\n\n")));

/** Each character's names, sorted, with the characters sorted too. */
export const groupsIn = (...paragraphs: string[]) =>
  castFrom(...paragraphs)
    .characters.map(({ names }) =>
      names
        .map(({ name }) => name)
        .sort()
        .join(" = "),
    )
    .sort();

export const times = (count: number, paragraph: string) => Array.from({ length: count }, () => paragraph);

/** Enough text with nobody in it to make a tale into a novel. */
export const SCENERY = times(400, "It rained on the roofs and it rained on the fields all day long.").join(" ");
