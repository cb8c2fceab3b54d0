import { escapeMarkup } from "./markup.js";
const STRUCTURE = new Set(["id", "source", "target"]);
/** GraphML has only plain values: a list of words is joined, and anything deeper is kept as JSON. */
function plain(value) {
    if (typeof value === "string" || typeof value === "number")
        return value;
    const isWords = Array.isArray(value) && value.every((item) => typeof item === "string");
    return isWords ? value.join("; ") : JSON.stringify(value);
}
function fieldsOf(item) {
    const [{ text, citation, end }] = item.evidence;
    const own = Object.entries(item).filter(([name, value]) => value !== undefined && !STRUCTURE.has(name));
    const fields = new Map(own.map(([name, value]) => [name === "type" ? "subtype" : name, plain(value)]));
    fields.set("quote", text).set("citation", citation).set("knownFrom", end);
    if (item.kind === "relationship")
        fields.set("weight", item.strength);
    return fields;
}
/** Gephi finds the label and the weight by these key ids. */
const keyOf = (domain, name) => (domain === "node" && name === "label") || name === "weight" ? name : `${domain}_${name}`;
function keys(domain, rows) {
    const columns = Map.groupBy(rows.flatMap((fields) => [...fields]), ([name]) => name);
    return [...columns].map(([name, cells]) => {
        const type = cells.every(([, value]) => typeof value === "number") ? "double" : "string";
        return `  <key id="${keyOf(domain, name)}" for="${domain}" attr.name="${name}" attr.type="${type}"/>`;
    });
}
function element(domain, attributes, fields) {
    const opening = Object.entries(attributes).map(([name, value]) => `${name}="${escapeMarkup(value)}"`);
    const data = [...fields].map(([name, value]) => `      <data key="${keyOf(domain, name)}">${escapeMarkup(String(value))}</data>`);
    return [`    <${domain} ${opening.join(" ")}>`, ...data, `    </${domain}>`].join("\n");
}
/** The whole graph for Gephi, yEd or NetworkX. Every edge is directed, since NetworkX reads no mixed graph. */
export function graphmlOf(graph, description) {
    const [nodeRows, edgeRows] = [graph.nodes.map(fieldsOf), graph.edges.map(fieldsOf)];
    return [
        '<?xml version="1.0" encoding="UTF-8"?>',
        '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">',
        `  <desc>${escapeMarkup(description)}</desc>`,
        ...keys("node", nodeRows),
        ...keys("edge", edgeRows),
        '  <graph id="story" edgedefault="directed">',
        ...graph.nodes.map(({ id }, index) => element("node", { id }, nodeRows[index])),
        ...graph.edges.map(({ source, target }, index) => element("edge", { id: `e${index}`, source, target }, edgeRows[index])),
        "  </graph>",
        "</graphml>\n",
    ].join("\n");
}
