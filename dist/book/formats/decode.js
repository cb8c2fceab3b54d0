import { isUtf8 } from "node:buffer";
import { NarrativeError } from "../../errors.js";
import { clip } from "../../wording.js";
import { checkLimit } from "./limits.js";
import { otherFormat } from "./refusals.js";
const SAMPLE_BYTES = 32_768;
const MOST_CONTROL_SHARE = 0.02;
const BYTE_ORDER_MARKS = { fffe0000: "utf-32le", "0000feff": "utf-32be", fffe: "utf-16le", feff: "utf-16be" };
/** The detector does not know these, or misses them in a text with few accents. */
const ALSO_TRIED = ["windows-1252", "windows-1251", "macintosh", "cp850", "cp866"];
// biome-ignore lint/suspicious/noControlCharactersInRegex: text has next to none of these
const CONTROL = /[\0-\x08\x0e-\x1a\x1c-\x1f]/g;
const EVERYDAY = /[\n\r -~\u00a0-\u06ff\u2010-\u2026\u3000-\u30ff\uff01-\uff5e]/g;
/** What a wrong code page makes: unassigned codes, symbols in words, capitals inside words, two scripts in one word. */
const GARBLE = /[\x80-\x9f\ufffd\p{Co}\u2500-\u25a0\uff61-\uff9f]|(?<=\p{L})[¡-©«¬®-³µ¶¸¹¼-¿×÷†‡ˆ‰‹„‚ƒ˜™](?=\p{L})|[ƒˆ˜¤¦¨¯¸]|\p{Ll}(?![A-Z])\p{Lu}|(?![a-z])\p{Ll}[A-Z]|[a-zA-Z](?!\p{sc=Latin})\p{L}|(?!\p{sc=Latin})\p{L}[a-zA-Z]|[À-ÿ]{4}|(?<=[.,!?])[À-ÿ](?=\s)|[À-Þ][A-Z][a-z]/gu;
const UTF8_SEQUENCE = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/g;
const matches = (text, pattern) => text.match(pattern)?.length ?? 0;
async function decodeAs(bytes, encoding) {
    const { default: iconv } = await import("iconv-lite");
    if (iconv.encodingExists(encoding))
        return iconv.decode(bytes, encoding);
    throw new NarrativeError("invalid_input", `"${clip(encoding, 40)}" is not a known encoding.`, "Give one such as utf-8, windows-1251 or shift_jis.");
}
/** Without a mark, UTF-16 shows in its zero bytes, and the right byte order gives spaces, line ends and punctuation. */
function wideEncoding(sample) {
    const start = sample.toString("hex", 0, 4);
    const marked = Object.entries(BYTE_ORDER_MARKS).find(([mark]) => start.startsWith(mark));
    if (marked)
        return marked[1];
    if (!matches(sample.toString("latin1"), CONTROL))
        return undefined;
    return ["utf-16le", "utf-16be"].find((encoding) => {
        const text = new TextDecoder(encoding).decode(sample);
        return matches(text, EVERYDAY) > text.length / 12 && matches(text, /[\ufffd\p{Co}\0]/gu) <= text.length / 200;
    });
}
async function guessCodePage(raw) {
    const { analyse } = await import("chardet");
    // Only the stretches around high bytes tell code pages apart, and an English header must not outvote them.
    const stretches = raw.matchAll(/(?:[ -~]{0,30}[\x80-\xff]){1,2000}[ -~]{0,30}/g).take(400);
    const telling = [...stretches].map(([stretch]) => stretch).join("\n");
    const sample = Buffer.from(telling.slice(0, SAMPLE_BYTES), "latin1");
    const { default: iconv } = await import("iconv-lite");
    const detected = analyse(sample)
        .slice(0, 6)
        .map(({ name }) => (name === "ISO-8859-1" ? "windows-1252" : name))
        .filter((name) => !/^(UTF|ASCII)/.test(name) && iconv.encodingExists(name));
    const declared = /(?:charset|encoding)=["']?([\w-]+)/i.exec(raw.slice(0, 2000))?.[1] ?? "";
    const claimed = iconv.encodingExists(declared) && !/^(utf|iso-8859-1$|us-ascii)/i.test(declared) ? [declared] : [];
    const scored = [...claimed, ...detected, ...ALSO_TRIED].map((name) => ({
        name,
        garble: matches(iconv.decode(sample, name), GARBLE),
    }));
    const least = Math.min(...scored.map(({ garble }) => garble));
    return scored.find(({ garble }) => garble <= least * 1.5)?.name ?? "windows-1252";
}
/** UTF-8 with a few bytes pasted in from a Western code page. */
function decodeMixed(raw) {
    const western = new TextDecoder("windows-1252");
    return raw.replace(new RegExp(`(?:${UTF8_SEQUENCE.source}){1,1000}|[\\x80-\\xff]`, "g"), (found) => {
        const bytes = Buffer.from(found, "latin1");
        return bytes.length > 1 ? bytes.toString() : western.decode(bytes);
    });
}
/** The bytes decide, since a file's own claim is often left over from an earlier saving. */
export async function decode(bytes, encoding) {
    const sample = bytes.subarray(0, SAMPLE_BYTES);
    const known = encoding ?? wideEncoding(sample);
    if (!known && matches(sample.toString("latin1"), CONTROL) > Math.max(1, sample.length * MOST_CONTROL_SHARE)) {
        throw otherFormat("a binary file", "Give a text, Markdown, HTML, EPUB, PDF, DOCX or WordPress export file.");
    }
    checkLimit("text", bytes.length);
    if (known)
        return { text: await decodeAs(bytes, known) };
    if (isUtf8(bytes))
        return { text: new TextDecoder().decode(bytes) };
    const raw = bytes.toString("latin1");
    const highBytes = (text) => text.length - text.replace(/[\x80-\xff]+/g, "").length;
    if (highBytes(raw.replace(UTF8_SEQUENCE, "")) < highBytes(raw) / 4) {
        return { text: decodeMixed(raw).replace(/^\ufeff/, "") };
    }
    const guessed = await guessCodePage(raw);
    return { text: await decodeAs(bytes, guessed), guessed };
}
