import { sentencesOf } from "../../graph/scan/scan.js";
/**
 * The sentences in view, each alone; or, where there are more than `most`, those that open each of `most` equal
 * stretches, up to about `characters` from each. So a novel costs little more than a tale.
 */
export function passagesOf({ manuscript, end }, most, characters) {
    const sentences = sentencesOf(manuscript).filter((sentence) => sentence.end <= end);
    const stretches = Map.groupBy(sentences, (_, at) => Math.floor((at * Math.min(most, sentences.length)) / sentences.length));
    const opening = (stretch) => stretch.filter(({ start }) => start < (stretch[0]?.start ?? 0) + characters);
    return [...stretches.values()].map((stretch) => opening(stretch).map(({ start, end }) => manuscript.text.slice(start, end)));
}
