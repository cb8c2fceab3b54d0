import { readFileSync } from "node:fs";
import { stripTypeScriptTypes } from "node:module";
const IMPORT = /^import \{([^}]*)\} from "(\.[^"]+)";/gm;
const EXPORT = /^export (?=(?:function|const) (\w+))/gm;
/** Node calls type stripping experimental, and would say so to everyone who runs from a checkout. */
function withoutTypes(source) {
    const { emitWarning } = process;
    process.emitWarning = () => { };
    try {
        return stripTypeScriptTypes(source);
    }
    finally {
        process.emitWarning = emitWarning;
    }
}
/**
 * One script of a module and all that it imports, from src/ or from dist/ alike. It knows only what the browser code
 * uses: named imports of our own files, with no cycles and no renaming, and exported functions and constants.
 */
export function bundle(entry) {
    const names = new Map();
    const parts = [];
    function link(file) {
        const linked = names.get(file.href);
        if (linked)
            return linked;
        const source = readFileSync(file, "utf8");
        const code = file.pathname.endsWith(".ts") ? withoutTypes(source) : source;
        const exported = [...code.matchAll(EXPORT)].map(([, name]) => name);
        const body = code
            .replace(IMPORT, (_, bindings, path) => `const {${bindings}} = ${link(new URL(path, file))};`)
            .replace(EXPORT, "");
        const name = `module${parts.length}`;
        parts.push(`const ${name} = (() => {\n${body}\nreturn { ${exported.join(", ")} };\n})();`);
        names.set(file.href, name);
        return name;
    }
    link(entry);
    return `"use strict";\n{\n${parts.join("\n")}\n}`;
}
