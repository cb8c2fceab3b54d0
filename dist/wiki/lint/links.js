import { posix } from "node:path";
import { stemOf } from "../../notes/places.js";
import { PLAIN_LINK } from "./statements.js";
const spelling = (path) => path.replace(/\.md$/i, "").normalize("NFC").toLowerCase();
/** Finds a link's file as Obsidian does: by its name or the end of its path, in any case. Titles and aliases do not count. */
export function resolverOf(files, folder) {
    const byName = Map.groupBy(files, (path) => stemOf(spelling(path)));
    return (target, from = "") => {
        const wanted = spelling(/^\.\.?\//.test(target) ? posix.join(posix.dirname(from), target) : target.replace(/^\//, ""));
        // The Obsidian vault may also begin above this one.
        const fits = (path) => `/${spelling(path)}`.endsWith(`/${wanted}`) || wanted.endsWith(`/${spelling(path)}`);
        const found = (byName.get(stemOf(wanted)) ?? []).filter(fits);
        return found.find((path) => path.startsWith(`${folder}/`)) ?? found[0];
    };
}
export function linkFindings(notes, resolve) {
    const links = notes.flatMap(({ path, relations }) => relations.map((relation) => ({ ...relation, path, to: resolve(relation.target, path) })));
    const pairs = new Set(links.map(({ path, to }) => `${path}\n${to}`));
    const inWiki = new Set(notes.map(({ path }) => path));
    const reached = new Set(links.filter(({ path, to }) => to !== path).map(({ to }) => to));
    const faults = links.flatMap(({ path, line, type, target, to }) => {
        if (!to)
            return [{ rule: "dead-link", severity: "error", path, line, message: `There is no note "${target}".` }];
        if (type === PLAIN_LINK || !inWiki.has(to) || pairs.has(`${to}\n${path}`))
            return [];
        return [
            {
                rule: "one-way-link",
                severity: "warning",
                path,
                line,
                message: `"${type}" leads to ${stemOf(to)}, which has no link back.`,
            },
        ];
    });
    const orphans = notes.filter(({ path, type }) => type !== "schema" && !reached.has(path));
    return [
        ...faults,
        ...orphans.map(({ path }) => ({
            rule: "orphan",
            severity: "warning",
            path,
            message: "No note of this wiki links to it.",
        })),
    ];
}
