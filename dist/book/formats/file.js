import { readFile, stat } from "node:fs/promises";
import { decode } from "./decode.js";
import { checkLimit } from "./limits.js";
import { looksLikeMarkdown, readMarkdown } from "./markdown.js";
import { needsOcr, needsPassword, otherFormat } from "./refusals.js";
import { readText } from "./text.js";
import { Archive } from "./zip.js";
const PICTURE = /^(?:\x89PNG|\xff\xd8\xff|GIF8[79]a|II\*\0|MM\0\*|AT&TFORM)/;
const OTHER_FORMATS = [
    [/^.{60}(?:BOOKMOBI|TEXtREAd)|^.DRMION/s, "a Kindle book"],
    [/^\{\\rtf/, "an RTF file"],
    [/^\xd0\xcf.\xe0\xa1\xb1/, "an old Word or Office file"],
    [/^<\?xml.*<FictionBook/s, "a FictionBook file"],
];
// biome-ignore lint/suspicious/noControlCharactersInRegex: text saved from a terminal has them
const TERMINAL_COLOUR = /\x1b\[[\d;]{0,20}m/g;
const HTML = /^\s*(?:<\?xml[^>]*>\s*)?<(?:!--|!doctype html|(?:html|head|body|meta|title|h[1-6]|p|div|section|article)[\s>])/i;
async function readArchive(bytes) {
    const archive = new Archive(bytes);
    const container = archive.names.find((name) => /^(?:[^/]+\/)?META-INF\/container\.xml$/.test(name));
    if (container)
        return { format: "epub", ...(await (await import("./epub.js")).readEpub(archive, container)) };
    const document = archive.names.find((name) => /^word\/document\d?\.xml$/.test(name));
    if (document)
        return { format: "docx", ...(await (await import("./docx.js")).readDocx(archive, document)) };
    if (archive.names.includes("content.xml"))
        throw otherFormat("an OpenDocument file");
    throw otherFormat("a ZIP archive but no EPUB or DOCX", "Unpack it and import the book or folder inside.");
}
/** The name only settles Markdown against text or HTML, where the content fits both. */
export async function readString(given, name = "") {
    checkLimit("text", given.length);
    const source = given.replace(TERMINAL_COLOUR, "");
    const head = source.slice(0, 8000);
    if (/^\s*</.test(head) && /<rss[^>]+wordpress\.org\/export/.test(head)) {
        return { format: "wxr", ...(await import("./wxr.js")).readWxr(source) };
    }
    const markdown = /\.(?:md|markdown)$/i.test(name) || looksLikeMarkdown(source);
    if (HTML.test(head) && (!markdown || /<(?:html|body)[\s>]/i.test(head))) {
        const { anchors: _anchors, ...draft } = (await import("./html.js")).readHtml(source);
        return { format: "html", ...draft };
    }
    if (/^\s*<\?xml/.test(head))
        throw otherFormat("XML but no XHTML or WordPress export");
    return markdown ? { format: "markdown", ...(await readMarkdown(source)) } : { format: "text", ...readText(source) };
}
/** Tells the format by content, and loads only the reader that it needs. */
export async function readBookFile(path, encoding) {
    const about = await stat(path);
    if (!about.isFile())
        throw otherFormat("a device or a pipe", "Save the book to a file first.");
    checkLimit("file", about.size);
    const bytes = await readFile(path);
    const head = bytes.toString("latin1", 0, 1024);
    if (/^PK[^ -~]{2}/.test(head))
        return readArchive(bytes);
    if (/(?:^|[^ -~])%PDF-\d/.test(head))
        return { format: "pdf", ...(await (await import("./pdf.js")).readPdf(bytes)) };
    if (PICTURE.test(head))
        throw needsOcr();
    const other = OTHER_FORMATS.find(([signature]) => signature.test(head));
    if (other)
        throw bytes.includes("EncryptedPackage", 0, "utf16le") ? needsPassword() : otherFormat(other[1]);
    const { text, guessed } = await decode(bytes, encoding);
    const reading = await readString(text, path);
    const guess = guessed ? [`Read as ${guessed}. If letters look wrong, import it again with "encoding".`] : [];
    return { ...reading, warnings: [...guess, ...(reading.warnings ?? [])] };
}
