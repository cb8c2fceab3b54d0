import { readdirSync } from "node:fs";
import { join, sep } from "node:path";
import { realPath } from "./paths.js";
const MOST_MATCHES = 500;
/** `*` and `?` as in a shell; everything else stands for itself. */
export function wildcard(pattern) {
    const escaped = pattern.replace(/[$()+.[\\\]^{|}]/g, "\\$&");
    return new RegExp(`^${escaped.replace(/\*+/g, ".*").replaceAll("?", ".")}$`, "s");
}
function matcherOf(part) {
    const pattern = wildcard(part.replace(/\[[^\]]{1,40}\]/g, "?"));
    return (name) => pattern.test(name) && (part.startsWith(".") || !name.startsWith("."));
}
function namesIn(folder) {
    try {
        return readdirSync(folder);
    }
    catch {
        // A shell, too, finds nothing in a file, or in a folder that it may not open.
        return [];
    }
}
/**
 * What an absolute pattern matches among these real paths and below them.
 * No other folder is opened, so a pattern that has nothing to do with them costs almost nothing.
 */
export function matchesAmong(pattern, roots) {
    const parts = pattern.split(sep);
    const firstWild = parts.findIndex((part) => /[*?[]/.test(part));
    if (firstWild < 0)
        return [];
    const start = join(realPath(parts.slice(0, firstWild).join(sep) || sep), sep);
    const matchers = parts.slice(firstWild).map(matcherOf);
    const descend = (from, steps) => steps.reduce((found, fits) => found
        .flatMap((folder) => namesIn(folder).flatMap((name) => (fits(name) ? join(folder, name) : [])))
        .slice(0, MOST_MATCHES), [from]);
    return [...roots].flatMap((root) => {
        if (start.startsWith(root + sep))
            return descend(start, matchers);
        const way = root.startsWith(start) ? root.slice(start.length).split(sep) : undefined;
        return way?.every((name, at) => matchers[at]?.(name)) ? descend(root, matchers.slice(way.length)) : [];
    });
}
