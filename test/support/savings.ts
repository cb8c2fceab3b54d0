import { readFileSync } from "node:fs";
import { strToU8, zipSync } from "fflate";
import { STORY } from "./scratch.ts";

/** The fixture story, and ways of saving it as other programs would. */
export const markdown = readFileSync(STORY, "utf8");
export const TITLE = "The Tide Clerk";
export const chapters = markdown
  .split("\n## ")
  .slice(1)
  .map((chapter) => {
    const [heading, ...paragraphs] = chapter.trim().split("\n\n");
    return { heading: heading!, paragraphs: paragraphs.map((paragraph) => paragraph.replace(/[*_]/g, "")) };
  });
export const paragraphs = [TITLE, ...chapters.flatMap((chapter) => [chapter.heading, ...chapter.paragraphs])];

export const wrap = (text: string, width: number) =>
  text.match(new RegExp(`\\S.{0,${width - 1}}(?= |$)|\\S+`, "g")) as string[];
export const escapeXml = (text: string) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
export const inTags = (tag: string, ...texts: string[]) =>
  texts.map((text) => `<${tag}>${escapeXml(text)}</${tag}>`).join("\n");
export const zip = (files: Record<string, string | Uint8Array>) =>
  Buffer.from(
    zipSync(
      Object.fromEntries(
        Object.entries(files).map(([name, content]) => [
          name,
          typeof content === "string" ? strToU8(content) : content,
        ]),
      ),
    ),
  );

export const page = (body: string) => `<!DOCTYPE html><html><head><title/></head><body>${body}</body></html>`;

interface EpubParts {
  files: Record<string, string>;
  /** Titles by the address that they point at. */
  contents: Record<string, string>;
  version?: 2 | 3;
  extra?: Record<string, string>;
}

export function epub({ files, contents, version = 3, extra = {} }: EpubParts) {
  const names = Object.keys(files);
  const entries = Object.entries(contents);
  const links = entries.map(([href, title]) => `<li><a href="${encodeURI(href)}">${title}</a></li>`);
  const points = entries.map(
    ([href, title]) => `<navPoint><navLabel><text>${title}</text></navLabel><content src="${href}"/></navPoint>`,
  );
  const navigation = version === 3 ? 'properties="nav"' : 'media-type="application/x-dtbncx+xml"';
  return zip({
    mimetype: "application/epub+zip",
    "META-INF/container.xml": '<container><rootfiles><rootfile full-path="OPS/book.opf"/></rootfiles></container>',
    "OPS/book.opf": `<package><metadata><dc:title>${TITLE}</dc:title><dc:creator>Ada Quill</dc:creator></metadata>
      <manifest><item id="toc" href="toc" ${navigation}/>${names.map((name, id) => `<item id="i${id}" href="${encodeURI(name)}"/>`).join("")}</manifest>
      <spine>${names.map((_name, id) => `<itemref idref="i${id}"/>`).join("")}</spine></package>`,
    "OPS/toc":
      version === 3
        ? page(`<nav epub:type="toc"><ol>${links.join("")}</ol></nav>`)
        : `<ncx><navMap>${points.join("")}</navMap></ncx>`,
    ...Object.fromEntries(names.toReversed().map((name) => [`OPS/${name}`, page(files[name]!)])),
    ...extra,
  });
}

export const run = (text: string) => `<w:r><w:t>${escapeXml(text)}</w:t></w:r>`;
export const styled = (style: string, runs: string) => `<w:p><w:pPr><w:pStyle w:val="${style}"/></w:pPr>${runs}</w:p>`;
export const docx = (body: string, styles = "") =>
  zip({
    "word/document.xml": `<w:document><w:body>${body}</w:body></w:document>`,
    "word/styles.xml": `<w:styles>${styles}</w:styles>`,
  });

export function wxr(items: Record<string, string | number>[]) {
  const fields = (item: object) =>
    Object.entries({ "wp:status": "publish", ...item }).map(
      ([name, value]) => `<${name}><![CDATA[${value}]]></${name}>`,
    );
  const body = items.map((item) => `<item>${fields(item).join("")}</item>`).join("");
  return `<?xml version="1.0"?><rss xmlns:wp="http://wordpress.org/export/1.2/"><channel><title>${TITLE}</title>${body}</channel></rss>`;
}

export interface PrintedLine {
  text: string;
  x: number;
  y: number;
  size: number;
}

export function pdf(pages: PrintedLine[][], trailer = "") {
  const draw = ({ text, x, y, size }: PrintedLine) =>
    `BT /F ${size} Tf ${x} ${y} Td (${text.replace(/[()\\]/g, "\\$&")}) Tj ET`;
  const objects = [
    "<< /Type /Catalog /Pages 2 0 R >>",
    `<< /Type /Pages /Count ${pages.length} /Kids [${pages.map((_lines, index) => `${4 + 2 * index} 0 R`).join(" ")}] >>`,
    "<< /Type /Font /Subtype /Type1 /BaseFont /Courier /Encoding /WinAnsiEncoding >>",
    ...pages.flatMap((lines, index) => {
      const stream = lines.map(draw).join("\n");
      return [
        `<< /Type /Page /Parent 2 0 R /MediaBox [0 0 500 600] /Resources << /Font << /F 3 0 R >> >> /Contents ${5 + 2 * index} 0 R >>`,
        `<< /Length ${stream.length} >>\nstream\n${stream}\nendstream`,
      ];
    }),
  ];
  let file = "%PDF-1.4\n";
  const offsets = objects.map((object, index) => {
    const offset = file.length;
    file += `${index + 1} 0 obj\n${object}\nendobj\n`;
    return `${String(offset).padStart(10, "0")} 00000 n \n`;
  });
  const table = `xref\n0 ${objects.length + 1}\n0000000000 65535 f \n${offsets.join("")}`;
  return Buffer.from(
    `${file}${table}trailer\n<< /Size ${objects.length + 1} /Root 1 0 R ${trailer} >>\nstartxref\n${file.length}\n%%EOF`,
    "latin1",
  );
}

/** Sets the story as a printer would: indented paragraphs, each chapter's name in the header, numbers from 11. */
export function typeset() {
  const pages: PrintedLine[][] = [[{ text: TITLE, x: 100, y: 400, size: 24 }]];
  for (const chapter of chapters) {
    const lines = chapter.paragraphs.flatMap((paragraph) =>
      wrap(`~~~${paragraph}`, 64).map((line) => ({ text: line.replace("~~~", ""), x: line.startsWith("~") ? 68 : 50 })),
    );
    for (let first = 0; first < lines.length; first += 24) {
      const top = first
        ? { text: chapter.heading.toUpperCase(), x: 150, y: 560, size: 10 }
        : { text: chapter.heading, x: 50, y: 530, size: 16 };
      const body = lines.slice(first, first + 24).map((line, index) => ({ ...line, y: 500 - 13 * index, size: 10 }));
      pages.push([top, ...body, { text: String(pages.length + 11), x: 240, y: 40, size: 10 }]);
    }
  }
  return pages;
}
