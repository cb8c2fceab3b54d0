import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { escapeMarkup } from "./markup.js";
// Finding a sheet of this id, cytoscape adds none of its own, which the policy would refuse.
const SHEET_ID = "__________cytoscape_stylesheet";
/** A browser hashes what it has parsed, with its line ends made uniform. */
const asParsed = (source) => source.replace(/\r\n?/g, "\n");
const allowed = (source) => `'sha256-${createHash("sha256").update(source).digest("base64")}'`;
const STORY_SHEET = new URL("./browser/page.css", import.meta.url);
/** A whole HTML file, whose policy lets these scripts and this stylesheet run, and nothing be fetched. */
export function documentOf(title, body, scripts = [], sheet = STORY_SHEET) {
    const style = asParsed(readFileSync(sheet, "utf8"));
    const inlined = scripts.map((script) => asParsed(script).replace(/<(?=\/script|!--)/gi, "\\x3c"));
    const policy = [
        "default-src 'none'",
        `script-src ${inlined.map(allowed).join(" ") || "'none'"}`,
        `style-src ${allowed(style)}`,
        "img-src data:",
        "base-uri 'none'",
        "form-action 'none'",
    ].join("; ");
    return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>${escapeMarkup(title)}</title>
<style id="${SHEET_ID}">${style}</style>
</head>
<body>
${body}
${inlined.map((script) => `<script>${script}</script>`).join("\n")}
</body>
</html>
`;
}
