import { scratchFile } from "../support/scratch.ts";

export const SUITOR =
  "Clara Finch is a poor governess who loves Edmund Hale. Edmund proposes to Clara, but Clara refuses him because she is afraid of his proud mother. Edmund leaves the town, and Clara is miserable. A year later Edmund returns and rescues Clara from a fire. Clara is overjoyed, and Edmund marries Clara at last.";
export const SAILOR =
  "Marco Bell, a shy sailor, falls in love with Lucy Ward. Marco proposes to Lucy, and Lucy refuses him, for her father hates the match. Marco is wretched and sails away. When Marco returns, Marco rescues Lucy from a flood. Lucy is delighted, and Lucy marries Marco in the spring.";
export const HEIST =
  "Victor Kane steals the diamonds from a bank with his brother Saul. Saul betrays Victor to the police, and the police arrest Victor. Victor is furious. Victor escapes from prison and hunts his brother for revenge. Victor kills Saul in a cellar, and Victor dies of his wounds.";

const NEW_NAMES = { Clara: "Zelda", Finch: "Okoro", Edmund: "Abel", Hale: "Vance" };
export const renamed = (story: string) => story.replace(/Clara|Finch|Edmund|Hale/g, (name) => NEW_NAMES[name]);

export const line = (anchor_text: string, text_a: string, text_b: string, text_a_is_closer: boolean) =>
  JSON.stringify({ anchor_text, text_a, text_b, text_a_is_closer });

/** Triplets of stories that are all different, where the closer one has the anchor's plot. */
export function plotLines(count: number) {
  const told = (story: string, number: number) => `${story} That was in the year ${1000 + number}.`;
  return Array.from({ length: count }, (_, at) => {
    const [anchor, near, far] = [told(SUITOR, at), told(SAILOR, at), told(HEIST, at)];
    return at % 3 ? line(anchor, near, far, true) : line(anchor, far, near, false);
  });
}

export const tripletFile = (lines: string[]) => scratchFile("triplets.jsonl", `${lines.join("\n")}\n`);
