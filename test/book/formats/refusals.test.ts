import { existsSync, mkdirSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { docx, epub, page, pdf, wxr, zip } from "../../support/savings.ts";
import { scratchFile, scratchFolder, scratchNarrative } from "../../support/scratch.ts";

const book = (extra = {}) => epub({ files: { "a.html": "<p>The water fell.</p>" }, contents: {}, extra });
const encrypting = (name: string) => ({
  "META-INF/encryption.xml": `<encryption><enc:CipherReference URI="${name}"/></encryption>`,
});
const OLD_OFFICE = Buffer.from("d0cf11e0a1b11ae1", "hex");
const PASSWORD = `/Encrypt << /Filter /Standard /V 1 /R 2 /P -1 /O <${"ab".repeat(32)}> /U <${"cd".repeat(32)}> >> /ID [<01> <01>]`;

/** A DOCX with one field of its first directory record changed. */
function altered(field: number, value: number) {
  const bytes = docx("<w:p><w:r><w:t>The water fell.</w:t></w:r></w:p>");
  bytes.writeUInt32LE(value, bytes.indexOf("PK\x01\x02") + field);
  return bytes;
}

function claimingEntries(count: number) {
  const bytes = book();
  bytes.writeUInt16LE(count, bytes.lastIndexOf("PK\x05\x06") + 10);
  return bytes;
}

async function expectRefusal(path: string, code: string, cause: string) {
  const narrative = await scratchNarrative();
  const error = await narrative.run("import", { path }).catch((thrown) => thrown);
  expect(error).toMatchObject({ code, message: expect.stringContaining(cause) });
  expect(error.message).toContain(path);
  expect(existsSync(narrative.vault)).toBe(false);
}

test.each<[string, () => string | Uint8Array, string, string]>([
  ["an empty file", () => "", "unreadable", "is empty"],
  ["only white space", () => "\ufeff \r\n\t", "unreadable", "is empty"],
  [
    "a binary file",
    () => Uint8Array.from({ length: 4000 }, (_, index) => (index * 7919) % 251),
    "unsupported",
    "binary",
  ],
  ["a picture", () => Buffer.from("ffd8ffe00010", "hex"), "unsupported", "needs OCR"],
  ["a scan", () => pdf([[], [{ text: "2", x: 9, y: 9, size: 9 }]]), "unsupported", "needs OCR"],
  ["a PDF with a password", () => pdf([[]], PASSWORD), "unsupported", "password"],
  ["a broken PDF", () => "%PDF-1.4\nand no more", "unreadable", "damaged PDF"],
  ["an EPUB with DRM", () => book(encrypting("OPS/a.html")), "unsupported", "DRM"],
  ["an EPUB without its package", () => book({ "OPS/book.opf": "" }), "unreadable", "damaged EPUB"],
  ["half an archive", () => book().subarray(0, 300), "unreadable", "damaged archive"],
  ["a wrong checksum", () => altered(16, 1), "unreadable", "damaged archive"],
  ["a member larger than it says", () => altered(24, 5), "unreadable", "damaged archive"],
  ["an archive with a password", () => altered(8, 1), "unsupported", "password"],
  [
    "a DOCX with a password",
    () => Buffer.concat([OLD_OFFICE, Buffer.from("EncryptedPackage", "utf16le")]),
    "unsupported",
    "password",
  ],
  ["an old Word file", () => OLD_OFFICE, "unsupported", "old Word"],
  ["a Kindle book", () => `${"\0".repeat(60)}BOOKMOBI`, "unsupported", "Kindle"],
  ["RTF", () => "{\\rtf1 Words}", "unsupported", "RTF"],
  ["another kind of archive", () => zip({ "../../a.txt": "Words" }), "unsupported", "Unpack it"],
  ["another kind of XML", () => '<?xml version="1.0"?><prices>3</prices>', "unsupported", "XML"],
  ["half an export", () => wxr([]).slice(0, -20), "unreadable", "cut off"],
  ["an export of drafts", () => wxr([{ "wp:post_type": "post", "wp:status": "draft" }]), "unreadable", "no published"],
  ["too much when unpacked", () => altered(24, 2 ** 30), "too_large", "unpacks to more than 128 MB"],
  ["too many entries", () => claimingEntries(20_001), "too_large", "20,000 files"],
  ["too deep a nesting", () => page("<div>".repeat(2001)), "too_large", "2,000 deep"],
  ["too many lines", () => "a\n".repeat(2_000_001), "too_large", "2,000,000 lines"],
  ["too much text", () => Buffer.alloc(65 * 2 ** 20, "word "), "too_large", "64 MB of text"],
  ["too many pages", () => pdf(Array.from({ length: 20_001 }, () => [])), "too_large", "20,000 pages"],
])("refuses %s and leaves nothing behind", async (_name, content, code, cause) => {
  await expectRefusal(scratchFile("book.epub", content()), code, cause);
});

test("refuses a huge file without reading it", async () => {
  const path = scratchFile("book.txt", "");
  truncateSync(path, 2 ** 32);
  await expectRefusal(path, "too_large", "larger than 256 MB");
});

test("refuses a missing file, a folder with no chapters, and one nested too deep", async () => {
  const folder = scratchFolder();
  await expectRefusal(join(folder, "gone.txt"), "not_found", "does not exist");
  await expectRefusal(folder, "unreadable", "no chapter files");
  mkdirSync(join(folder, "a/".repeat(11)), { recursive: true });
  await expectRefusal(folder, "too_large", "10 deep");
});

test("an encrypted font is not DRM", async () => {
  const narrative = await scratchNarrative();
  const path = scratchFile("book.epub", book(encrypting("OPS/font.otf")));
  expect(await narrative.run("import", { path })).toMatchObject({ status: "added", words: 3 });
});
