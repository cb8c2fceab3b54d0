import { NarrativeError } from "../../errors.js";
const MEGABYTE = 1024 * 1024;
/** Each is well above any real book. docs/formats.md states them. */
const LIMITS = {
    file: { most: 256 * MEGABYTE, excess: "is larger than 256 MB" },
    text: { most: 64 * MEGABYTE, excess: "holds more than 64 MB of text" },
    paragraphs: { most: 2_000_000, excess: "has more than 2,000,000 lines or paragraphs" },
    unpacked: { most: 128 * MEGABYTE, excess: "unpacks to more than 128 MB of text" },
    entries: { most: 20_000, excess: "holds more than 20,000 files" },
    nesting: { most: 2_000, excess: "nests its markup more than 2,000 deep" },
    folders: { most: 10, excess: "nests its folders more than 10 deep" },
    pages: { most: 20_000, excess: "has more than 20,000 pages" },
};
export function checkLimit(name, amount) {
    const { most, excess } = LIMITS[name];
    if (amount <= most)
        return;
    throw new NarrativeError("too_large", `It ${excess}, which is the limit.`, "Import one book or volume at a time.");
}
