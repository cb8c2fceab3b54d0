// Everything on the page is built here, from nodes and text: nothing of a book is ever parsed as markup.
function filled(made, attributes, children) {
    for (const [name, value] of Object.entries(attributes))
        made.setAttribute(name, String(value));
    made.append(...children.filter((child) => Boolean(child)));
    return made;
}
export function html(tag, attributes = {}, ...children) {
    return filled(document.createElement(tag), attributes, children);
}
export function svg(tag, attributes = {}, ...children) {
    return filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}
export function byId(id) {
    return document.getElementById(id);
}
/** A button that shows the quotations behind `subject`. One listener on the page serves them all. */
export function opener(subject, look, ...children) {
    return html("button", { type: "button", class: look, "data-subject": subject }, ...children);
}
export function section(heading, hint, ...children) {
    return html("section", {}, html("h2", {}, heading), html("p", { class: "hint" }, hint), ...children);
}
const unfolded = new Set();
/** Folded away until asked for; it stays as it was left when the page is drawn again. */
export function folded(key, summary, ...children) {
    const details = html("details", unfolded.has(key) ? { open: "" } : {}, html("summary", {}, summary), ...children);
    details.addEventListener("toggle", () => (details.hasAttribute("open") ? unfolded.add(key) : unfolded.delete(key)));
    return details;
}
export const capitalised = (text) => text.replace(/^./, (first) => first.toUpperCase());
