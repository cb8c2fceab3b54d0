import { swatch } from "./cast.js";
import { capitalised, html, opener } from "./dom.js";
function quotation({ lead, quote }) {
    return html("figure", {}, html("blockquote", { dir: "auto" }, quote.text), html("figcaption", {}, html("cite", {}, quote.citation), lead && html("b", {}, lead)));
}
function pointer({ subject, label, note, stroke }) {
    const words = html("span", {}, capitalised(label));
    return html("li", {}, opener(subject, "pointer", stroke && swatch(stroke), words, note && html("small", {}, note)));
}
/** The panel's content. One that nobody chose says how to choose. */
export function panelOf(account, chosen) {
    const invitation = html("p", { class: "hint" }, "Choose a person, a tie, an event or a feeling to read the words behind it.");
    if (!account)
        return [invitation];
    const { kind, title, facts, quotes, related } = account;
    const close = html("button", { type: "button", class: "close", "data-subject": "", "aria-label": "Close" }, "×");
    return [
        ...(chosen ? [close] : []),
        html("p", { class: "kind" }, chosen ? kind : `Main ${kind} so far`),
        html("h2", { dir: "auto" }, capitalised(title)),
        html("p", { class: "hint" }, facts.filter(Boolean).join(" · ")),
        ...quotes.map(quotation),
        chosen ? html("ul", {}, ...related.map(pointer)) : invitation,
    ];
}
