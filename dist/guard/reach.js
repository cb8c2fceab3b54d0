import { join } from "node:path";
import { bookFolder } from "../vault/books.js";
import { OWN_FOLDERS } from "./layout.js";
import { absolutePath } from "./paths.js";
/**
 * The files that a request from a chat or a tool may read. `attached` is given for a person who is not the owner,
 * and holds the upload ids of what they have sent.
 */
export function reachOf(site, attached) {
    const { workspace, stateFolder, libraryFolders = [] } = site;
    const inbound = join(stateFolder, "media", "inbound");
    const moved = [process.env.OPENCLAW_CONFIG_PATH, process.env.OPENCLAW_OAUTH_DIR].flatMap((path) => path || []);
    const closed = [
        { path: stateFolder, except: [inbound, workspace] },
        ...[".env", ...moved].map((path) => ({ path: absolutePath(workspace, path) })),
    ];
    if (attached)
        return { readable: [inbound, join(workspace, "media", "inbound")], closed, attached };
    return { readable: [workspace, inbound, ...libraryFolders.map((folder) => absolutePath(workspace, folder))], closed };
}
/** The vault's own files are not read by path, which has no bookmark. A book's contract is its author's, and may be. */
export function keptFromVault(caller, vault) {
    if (!caller.readable)
        return caller;
    const own = OWN_FOLDERS.map((folder) => vault.path(folder));
    const except = vault.list("books").map((id) => vault.path(`${bookFolder(id)}/contract`));
    const others = caller.closed?.filter(({ path }) => !own.includes(path)) ?? [];
    return {
        ...caller,
        closed: [...others, ...own.map((path) => (path === vault.path("books") ? { path, except } : { path }))],
    };
}
