import { accessSync, constants, existsSync, rmSync, statfsSync, statSync } from "node:fs";
import { dirname, relative } from "node:path";
import { NarrativeError, systemCodeOf } from "../errors.js";
import { DamagedFile } from "../vault/damage.js";
import { DRAFT_NAME, MARKER } from "../vault/vault.js";
import { count } from "../wording.js";
import { RUN_FIX } from "./check.js";
import { walk } from "./walk.js";
const MEGABYTE = 1024 * 1024;
/** Room for a long novel with its index. */
const LEAST_FREE_BYTES = 50 * MEGABYTE;
/** A younger draft may be one that another process is writing now. */
const ABANDONED_AFTER_MS = 60_000;
function withoutMarker(vault) {
    if (!vault.has("books")) {
        const fixHint = '"import" makes it. If your books are elsewhere, name that folder with --vault.';
        return [{ severity: "info", message: `There is no vault at ${vault.root} yet.`, fixHint }];
    }
    const message = `${MARKER}, which states the vault's format, is missing.`;
    return [{ severity: "warning", message, fixHint: RUN_FIX, repair: () => void vault.ensureFolder(".") }];
}
export const formatCheck = {
    id: "vault/format",
    run({ vault }) {
        try {
            return vault.checkFormat() ? [] : withoutMarker(vault);
        }
        catch (error) {
            if (!(error instanceof NarrativeError))
                throw error;
            // Not repaired unasked: the file may have stated a newer format.
            const anew = 'Restore it from a backup. If no newer version has used this vault, delete it and run "doctor --fix".';
            const fixHint = error instanceof DamagedFile ? anew : error.remedy;
            return [{ severity: "error", message: error.reason, fixHint }];
        }
    },
};
/** A file is replaced by rename, so it need only be readable; SQLite's files are written in place. */
function isUsable(vault, { path, isFolder }) {
    const written = isFolder || /^\.(index|locks)\//.test(path);
    try {
        accessSync(vault.path(path), constants.R_OK | (written ? constants.W_OK : 0));
        return true;
    }
    catch (error) {
        return systemCodeOf(error) === "ENOENT";
    }
}
const nearestFolder = (path) => (existsSync(path) ? path : nearestFolder(dirname(path)));
export const accessCheck = {
    id: "vault/access",
    needs: [formatCheck.id],
    run({ vault }) {
        const problems = [];
        const home = nearestFolder(vault.root);
        const entries = [{ path: relative(vault.root, home), isFolder: true }, ...walk(vault)];
        const [barred, ...others] = entries.filter((entry) => !isUsable(vault, entry));
        if (barred) {
            const more = others.length ? ` and ${count(others.length, "other path")}` : "";
            problems.push({
                severity: "error",
                message: `This user may not read or write ${vault.path(barred.path)}${more}.`,
                fixHint: "Give the vault to the user who runs OpenClaw, on a disk that can be written.",
            });
        }
        const { bavail, bsize } = statfsSync(home);
        if (bavail * bsize < LEAST_FREE_BYTES) {
            const message = `Only ${Math.floor((bavail * bsize) / MEGABYTE)} MB are free on the vault's disk.`;
            problems.push({ severity: "warning", message, fixHint: "Free some disk space." });
        }
        return problems;
    },
};
export const leftoversCheck = {
    id: "vault/leftovers",
    needs: [formatCheck.id],
    run({ vault, now }) {
        const isAbandoned = (path) => (statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? Infinity) < now().getTime() - ABANDONED_AFTER_MS;
        const drafts = [...walk(vault)].filter(({ name }) => DRAFT_NAME.test(name));
        const leftovers = drafts.map(({ path }) => vault.path(path)).filter(isAbandoned);
        if (!leftovers.length)
            return [];
        const repair = () => {
            for (const path of leftovers)
                rmSync(path, { recursive: true, force: true });
        };
        const message = `Work that was cut short left ${count(leftovers.length, "temporary file")} behind, which nothing reads.`;
        return [{ severity: "warning", message, fixHint: RUN_FIX, repair }];
    },
};
