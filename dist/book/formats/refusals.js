import { NarrativeError, systemCodeOf } from "../../errors.js";
// A reason speaks of "it": whoever knows the file's name puts that in front.
export function damaged(what, cause) {
    return new NarrativeError("unreadable", `It is a damaged ${what}.`, "Download or export it again.", { cause });
}
export function needsPassword() {
    return new NarrativeError("unsupported", "It is locked with a password.", "Save a copy without one and import that.");
}
export function needsOcr() {
    return new NarrativeError("unsupported", "It holds pictures of pages and no text, so it needs OCR.", "Run it through an OCR program such as OCRmyPDF and import the result.");
}
export function lockedByDrm() {
    return new NarrativeError("unsupported", "It is locked with DRM.", "Import a DRM-free copy.");
}
export function otherFormat(what, remedy = "Save it as EPUB, DOCX or plain text.") {
    return new NarrativeError("unsupported", `It is ${what}, which cannot be read as a book.`, remedy);
}
export function noText() {
    return new NarrativeError("unreadable", "It is empty: there are no words in it.", "Check that it is the right one.");
}
function asRefusal(error) {
    const code = error instanceof NarrativeError ? undefined : systemCodeOf(error);
    if (code === "ENOENT" || code === "ENOTDIR")
        return new NarrativeError("not_found", "It does not exist.", "Check the path.");
    if (!code || !/^E[A-Z]+$/.test(code))
        return error;
    const remedy = "Check its path and permissions.";
    return new NarrativeError("unreadable", `It cannot be opened (${code}).`, remedy, { cause: error });
}
/** Puts the file's name in place of "it" in whatever refusal comes of reading it. */
export async function aboutFile(name, read) {
    try {
        return await read();
    }
    catch (cause) {
        const error = asRefusal(cause);
        if (!(error instanceof NarrativeError && error.reason.startsWith("It ")))
            throw error;
        throw new NarrativeError(error.code, name + error.reason.slice(2), error.remedy, { cause });
    }
}
