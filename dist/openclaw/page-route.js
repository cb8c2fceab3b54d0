import { readFile } from "node:fs/promises";
import { asNarrativeError, NarrativeError } from "../errors.js";
import { FILE_TYPES } from "../pictures/formats.js";
import { clip, listOf } from "../wording.js";
import { allWorkspaces, workspaceOf } from "./places.js";
import { runOperation } from "./shared.js";
const ROOT = "/narrative";
const PAGE_FIELDS = ["upto", "reader", "format", "agent"];
const PLAIN_TEXT = "text/plain; charset=utf-8";
const STATUSES = {
    invalid_input: 400,
    ambiguous: 400,
    forbidden: 403,
    not_found: 404,
    busy: 503,
};
const HEADERS = {
    // What a page may show changes with the bookmark.
    "cache-control": "no-store",
    "x-content-type-options": "nosniff",
    // The rest of the policy is in the page itself, so that a saved copy keeps it.
    "content-security-policy": "frame-ancestors 'self'",
};
async function run(api, operation, { agent, ...input }) {
    const workspace = workspaceOf(api, agent);
    if (!allWorkspaces(api).includes(workspace)) {
        throw new NarrativeError("not_found", `There is no agent "${clip(agent ?? "", 40)}".`, 'Leave "agent" out.');
    }
    // Whoever holds the gateway's token is its operator, as on /tools/invoke, and has typed any `upto` themselves.
    const caller = {
        door: "tool",
        reader: "local",
        owner: true,
        folder: workspace,
        readable: [],
        approved: ["spoilers"],
    };
    const { result } = await runOperation(api, { workspace, operation, input, caller, withResult: true });
    return result;
}
async function shelf(api, query) {
    const { books } = await run(api, "books", { reader: query.reader, agent: query.agent });
    const kept = Object.entries(query).filter(([field]) => PAGE_FIELDS.includes(field));
    const search = kept.length ? `?${new URLSearchParams(kept)}` : "";
    const entries = books.map(({ id, title, author, progress }) => ({
        title,
        href: `${ROOT}/${encodeURIComponent(id)}${search}`,
        note: [author, progress && `read to ${progress.label}`].filter(Boolean).join(" · "),
    }));
    const { shelfOf } = await import("../pictures/shelf.js");
    return { status: 200, mediaType: FILE_TYPES.page.mediaType, body: shelfOf(entries) };
}
async function page(api, book, query) {
    // Refused, not ignored: a misspelt "upto" would show the whole book.
    const unknown = Object.keys(query).find((field) => !PAGE_FIELDS.includes(field));
    if (unknown !== undefined) {
        const reason = `A page has no field "${clip(unknown, 40)}".`;
        throw new NarrativeError("invalid_input", reason, `It takes ${listOf(PAGE_FIELDS)}.`);
    }
    const { path, format } = await run(api, "picture", { ...query, book });
    return { status: 200, mediaType: FILE_TYPES[format].mediaType, body: await readFile(path) };
}
function bookIn({ pathname }) {
    try {
        return decodeURIComponent(pathname.slice(ROOT.length).replace(/^\/|\/$/g, ""));
    }
    catch {
        throw new NarrativeError("invalid_input", "The address is not well formed.", `Choose a book at ${ROOT}.`);
    }
}
async function answer(api, { method, url = ROOT }) {
    if (method !== "GET" && method !== "HEAD")
        return { status: 405, mediaType: PLAIN_TEXT, body: "Use GET.\n" };
    try {
        const address = new URL(url, "http://localhost");
        const [book, query] = [bookIn(address), Object.fromEntries(address.searchParams)];
        return await (book ? page(api, book, query) : shelf(api, query));
    }
    catch (thrown) {
        const { code, message } = asNarrativeError(thrown);
        return { status: STATUSES[code] ?? 500, mediaType: PLAIN_TEXT, body: `${message}\n` };
    }
}
/** Serves each book's page to whoever the gateway has let in, and offers the list of them as a tab of its dashboard. */
export function registerPageRoute(api) {
    api.registerHttpRoute({
        path: ROOT,
        match: "prefix",
        auth: "gateway",
        async handler(request, response) {
            const { status, mediaType, body } = await answer(api, request);
            response.writeHead(status, { ...HEADERS, allow: "GET, HEAD", "content-type": mediaType }).end(body);
            return true;
        },
    });
    // A browser cannot send the token itself; the dashboard lends its tabs a cookie instead.
    api.session?.controls?.registerControlUiDescriptor({
        surface: "tab",
        id: "books",
        label: "Books",
        description: "Each book's character web, timeline and quotations.",
        icon: "book",
        path: ROOT,
    });
}
