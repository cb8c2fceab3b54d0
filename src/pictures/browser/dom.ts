// Everything on the page is built here, from nodes and text: nothing of a book is ever parsed as markup.

export type Child = Node | string | false | undefined;
type Attributes = Record<string, string | number>;

function filled<Made extends Element>(made: Made, attributes: Attributes, children: readonly Child[]): Made {
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, String(value));
  made.append(...children.filter((child): child is Node | string => Boolean(child)));
  return made;
}

export function html(tag: string, attributes: Attributes = {}, ...children: Child[]): HTMLElement {
  return filled(document.createElement(tag), attributes, children);
}

export function svg(tag: string, attributes: Attributes = {}, ...children: Child[]): SVGElement {
  return filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

export function byId<Found extends HTMLElement>(id: string): Found {
  return document.getElementById(id) as Found;
}

/** A button that shows the quotations behind `subject`. One listener on the page serves them all. */
export function opener(subject: string, look: string, ...children: Child[]): HTMLElement {
  return html("button", { type: "button", class: look, "data-subject": subject }, ...children);
}

export function section(heading: string, hint: string, ...children: Child[]): HTMLElement {
  return html("section", {}, html("h2", {}, heading), html("p", { class: "hint" }, hint), ...children);
}

const unfolded = new Set<string>();

/** Folded away until asked for; it stays as it was left when the page is drawn again. */
export function folded(key: string, summary: string, ...children: Child[]): HTMLElement {
  const details = html("details", unfolded.has(key) ? { open: "" } : {}, html("summary", {}, summary), ...children);
  details.addEventListener("toggle", () => (details.hasAttribute("open") ? unfolded.add(key) : unfolded.delete(key)));
  return details;
}

export const capitalised = (text: string): string => text.replace(/^./, (first) => first.toUpperCase());
