import { fold } from "../../book/words.js";
import { paragraphsWith } from "./narration.js";
const LETTERS = [..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"];
const regions = new Intl.DisplayNames("en", { type: "region", fallback: "none" });
const HOME_NATIONS = ["england", "scotland", "wales", "ireland"];
// The runtime knows the world's countries, and in its time zones a few hundred cities.
const COUNTRIES = new Set([
    ...LETTERS.flatMap((first) => LETTERS.map((second) => fold(regions.of(first + second) ?? ""))),
    ...HOME_NATIONS,
]);
const CITIES = new Set(Intl.supportedValuesOf("timeZone").map((zone) => fold(zone.replace(/.*\//, "").replaceAll("_", " "))));
const WIDE = /shire$|land$|ia$|\b(?:europe|africa|america|britain|indies|united|county|province|islands?|isle|north|south|east|west)\b/;
/** Names of places are letters, spaces, hyphens and apostrophes, none of which a pattern minds. */
const written = (words) => new RegExp(`(?<!\\p{L})${words}(?!\\p{L})`, "u");
function isTown(sources, place) {
    return (CITIES.has(fold(place)) ||
        paragraphsWith(sources, [written(`(?:at|town of|city of|village of) ${place}`)]).length > 0);
}
/** True only when neither can lie inside the other: two countries, or a town and a place never named with it. */
export function distinctPlaces(sources, claimed, known) {
    const [a, b] = [fold(claimed), fold(known)];
    if (a.includes(b) || b.includes(a) || sources.cast.resolve(claimed))
        return false;
    if (COUNTRIES.has(a) || COUNTRIES.has(b))
        return [a, b].every((name) => COUNTRIES.has(name) && !/united/.test(name));
    const namedTogether = paragraphsWith(sources, [written(claimed), written(known)]).length > 0;
    // Two spellings of one name, as Marseille and Marseilles or Lyon and Lyons, begin alike.
    return (!WIDE.test(a) && !WIDE.test(b) && a.slice(0, 3) !== b.slice(0, 3) && !namedTogether && isTown(sources, claimed));
}
