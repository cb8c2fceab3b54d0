import { readdirSync } from "node:fs";
import { systemCodeOf } from "../errors.js";
import { GUARD_FOLDER } from "../guard/layout.js";
import { DRAFT_NAME } from "../vault/vault.js";
/** Hidden folders other than these belong to other programs, such as Git and Obsidian. */
const OUR_HIDDEN = new Set([".index", ".locks", GUARD_FOLDER]);
/** Another process has removed it, or the check of access reports it. */
const PASSED_OVER = new Set(["ENOENT", "EACCES", "EPERM"]);
/** Everything in the vault that is ours. Links are not followed, and drafts are not entered. */
export function* walk(vault, folder = "") {
    try {
        for (const entry of readdirSync(vault.path(folder), { withFileTypes: true })) {
            const { name } = entry;
            const isDraft = DRAFT_NAME.test(name);
            if (entry.isSymbolicLink() || (name.startsWith(".") && !isDraft && !OUR_HIDDEN.has(name)))
                continue;
            yield { path: `${folder}${name}`, name, isFolder: entry.isDirectory() };
            if (entry.isDirectory() && !isDraft)
                yield* walk(vault, `${folder}${name}/`);
        }
    }
    catch (error) {
        if (!PASSED_OVER.has(systemCodeOf(error) ?? ""))
            throw error;
    }
}
