import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { extname } from "node:path";
import { bundle } from "./bundle.js";
import { documentOf } from "./document.js";
import { NARROW, WIDE, webOf } from "./layout/web.js";
import { escapeMarkup } from "./markup.js";
const MAIN = new URL(`./browser/main${extname(import.meta.url)}`, import.meta.url);
const CYTOSCAPE = "cytoscape/dist/cytoscape.min.js";
/** The page for a story. The browser code fills its empty elements. */
export function pageOf(story, { title, extent, author }) {
    const data = { ...story, webs: { wide: webOf(story, WIDE), narrow: webOf(story, NARROW) } };
    const byline = [author, extent, `${story.analyser} analyser`].filter(Boolean).join(" · ");
    const last = story.stops.length - 1;
    const body = `<header>
<h1 dir="auto">${escapeMarkup(title)}</h1>
<p>${escapeMarkup(byline)}</p>
${story.notice ? `<p>${escapeMarkup(story.notice)}</p>` : ""}
<noscript><p>This page is drawn by a script. Open it in a browser that runs them.</p></noscript>
</header>
<nav aria-label="Place in the book">
<label for="slider">As known at <strong id="place"></strong></label>
<input id="slider" type="range" min="0" max="${last}" value="${last}" autocomplete="off">
</nav>
<div class="columns">
<main>
<section aria-label="Characters">
<div id="web" role="img" aria-label="The character web. The list that follows has the same people and ties."></div>
<div id="cast"></div>
</section>
<div id="charts"></div>
</main>
<aside id="panel" tabindex="-1" aria-label="What the text says"></aside>
</div>
<script id="story" type="application/json">${JSON.stringify(data).replaceAll("<", "\\u003c")}</script>`;
    const cytoscape = readFileSync(createRequire(import.meta.url).resolve(CYTOSCAPE), "utf8");
    return documentOf(title, body, [cytoscape, bundle(MAIN)]);
}
