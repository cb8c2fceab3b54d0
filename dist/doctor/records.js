import { NarrativeError } from "../errors.js";
import { isJob } from "../jobs/job.js";
import { isShelf } from "../pacing/shelf.js";
import { isBookmark } from "../vault/bookmarks.js";
import { DamagedFile } from "../vault/damage.js";
import { RUN_FIX } from "./check.js";
import { formatCheck } from "./folder.js";
import { walk } from "./walk.js";
const BOOK_RECORD = /^books\/[^/]+\/book\.json$/;
const KINDS = [
    {
        path: /^books\/[^/]+\/bookmarks\//,
        shape: isBookmark,
        severity: "error",
        effect: "The book is closed to that reader, since their place in it is unknown.",
        fixHint: 'Have them set their place again with "bookmark", or do so for them with --reader.',
    },
    {
        path: /^readers\//,
        shape: isShelf,
        severity: "error",
        effect: "That reader gets no daily portions.",
        fixHint: "Restore it from a backup, or delete it and set their schedules again. Their bookmarks are not in it.",
    },
    {
        path: /^jobs\/[a-z0-9_-]+\.json$/,
        shape: isJob,
        severity: "warning",
        effect: "The job's finished steps are kept elsewhere, so asking for it again goes on from them.",
    },
    { path: /^(books\/[^/]+\/)?replies\//, severity: "warning", effect: "The model will be asked again for that reply." },
    { path: /^books\/[^/]+\/derived\//, severity: "info", effect: "It is worked out again when it is next needed." },
];
const OTHER = {
    severity: "warning",
    effect: "Whatever reads it will fail.",
    fixHint: "Restore it from a backup, or move it away.",
};
function problemOf(vault, file) {
    const { shape, severity, effect, fixHint } = KINDS.find(({ path }) => path.test(file)) ?? OTHER;
    try {
        vault.readJson(file, shape);
        return [];
    }
    catch (error) {
        if (!(error instanceof NarrativeError))
            throw error;
        if (!(error instanceof DamagedFile))
            return [{ severity, message: error.reason, fixHint: error.remedy }];
        const message = `${file} is damaged. ${effect}`;
        return [
            { severity, message, ...(fixHint ? { fixHint } : { fixHint: RUN_FIX, repair: () => vault.setAside(file) }) },
        ];
    }
}
export const recordsCheck = {
    id: "vault/records",
    needs: [formatCheck.id],
    run({ vault }) {
        // A folder that is no vault, such as a mistyped one, holds nothing of ours.
        if (!vault.checkFormat() && !vault.has("books"))
            return [];
        const files = [...walk(vault)].filter(({ name, isFolder }) => !isFolder && name.endsWith(".json"));
        return files.flatMap(({ path }) => (BOOK_RECORD.test(path) ? [] : problemOf(vault, path)));
    },
};
