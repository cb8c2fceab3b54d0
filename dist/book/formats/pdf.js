import { getDocumentProxy } from "unpdf";
import { NarrativeError } from "../../errors.js";
import { count } from "../../wording.js";
import { oneLine, quantile } from "../draft.js";
import { checkLimit } from "./limits.js";
import { withoutFurniture } from "./pdf-pages.js";
import { paragraphsOf } from "./pdf-paragraphs.js";
import { damaged, lockedByDrm, needsOcr, needsPassword } from "./refusals.js";
/** A scan may still carry a stamp or a page number as text. */
const FEWEST_LETTERS_A_PAGE = 20;
const LEAST_SHARE_WITH_TEXT = 0.2;
function continues(line, run) {
    // A dropped capital stands lower than the line that it begins.
    const dropped = /^\W?\p{Lu}$/u.test(line.text.trim()) && line.size > run.size * 1.8 && run.y >= line.y;
    if (dropped)
        line.text = line.text.trim();
    return dropped || (Math.abs(line.y - run.y) < 0.6 * Math.max(run.size, line.size) && run.left > line.left);
}
function extend(line, { text, left, right, y, size }) {
    const isNoteMark = size < line.size * 0.8 && y > line.y + 1 && /^[\d*†‡]+$/.test(text);
    const apart = left - line.right > Math.max(size, line.size) * 0.2;
    if (!isNoteMark)
        line.text += (apart ? " " : "") + text;
    line.right = right;
    if (text.length > line.longestRun)
        Object.assign(line, { size, y, longestRun: text.length });
}
function linesOf(runs) {
    const lines = [];
    for (const { str: text, width, transform } of runs) {
        const [, , shear = 0, height = 0, left = 0, y = 0] = transform;
        const run = { text, left, right: left + width, y, size: Math.hypot(shear, height) };
        const line = lines.at(-1);
        if (text.trim()) {
            if (line && continues(line, run))
                extend(line, run);
            else
                lines.push({ ...run, longestRun: text.length });
        }
        else if (line && text)
            line.text += " ";
    }
    const tidied = lines.map((line) => ({ ...line, text: oneLine(line.text.trimEnd().replace(/[\u00ad\u2010]$/, "-")) }));
    return tidied.filter((line) => line.text);
}
async function readPages(pdf) {
    checkLimit("pages", pdf.numPages);
    const pages = [];
    let characters = 0;
    for (let number = 1; number <= pdf.numPages; number++) {
        const page = await pdf.getPage(number);
        const lines = linesOf((await page.getTextContent()).items.filter((item) => "str" in item));
        characters += lines.reduce((total, line) => total + line.text.length, 0);
        checkLimit("text", characters);
        pages.push(lines);
        page.cleanup();
    }
    return pages;
}
async function detailsOf(pdf) {
    const { Title, Author } = (await pdf.getMetadata()).info;
    // Programs fill in the name of the file that was printed.
    const meant = Title && !/\.\w{2,4}$|^Microsoft Word|^untitled|^about:/i.test(Title);
    return meant ? { title: Title, author: Author || undefined } : {};
}
function refusalFor(error, bytes) {
    if (error instanceof NarrativeError)
        return error;
    if (error instanceof Error && error.name === "PasswordException")
        return needsPassword();
    return bytes.includes("/Encrypt") ? lockedByDrm() : damaged("PDF", error);
}
export async function readPdf(bytes) {
    let pdf;
    try {
        pdf = await getDocumentProxy(new Uint8Array(bytes), { verbosity: 0 });
        const pages = await readPages(pdf);
        const letters = pages.map((lines) => lines.reduce((total, line) => total + line.text.length, 0));
        if (quantile(letters, 1 - LEAST_SHARE_WITH_TEXT) < FEWEST_LETTERS_A_PAGE)
            throw needsOcr();
        const blank = letters.filter((amount) => !amount).length;
        const warnings = blank > pages.length / 5 ? [`No text on ${count(blank, "page")}; a scan needs OCR.`] : [];
        return { ...(await detailsOf(pdf)), blocks: paragraphsOf(withoutFurniture(pages)), warnings };
    }
    catch (error) {
        throw refusalFor(error, bytes);
    }
    finally {
        await pdf?.loadingTask.destroy();
    }
}
