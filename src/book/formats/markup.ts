import { Parser } from "htmlparser2";
import { checkLimit } from "./limits.ts";

export type Attributes = Record<string, string | undefined>;

export interface Visitor {
  /** Returning false passes over the element and all that is in it. */
  open(name: string, attributes: Attributes): boolean;
  text(text: string): void;
  close(name: string): void;
}

/** Streams through HTML or XML. Only the standard entities are known: a document's own are never expanded. */
export function walk(source: string, dialect: "html" | "xml", visitor: Visitor): void {
  let depth = 0;
  let skippedAt = Number.POSITIVE_INFINITY;
  const parser = new Parser(
    {
      onopentag(name, attributes) {
        checkLimit("nesting", ++depth);
        if (depth < skippedAt && !visitor.open(name, attributes)) skippedAt = depth;
      },
      ontext(text) {
        if (depth < skippedAt) visitor.text(text);
      },
      onclosetag(name) {
        if (depth < skippedAt) visitor.close(name);
        else if (depth === skippedAt) skippedAt = Number.POSITIVE_INFINITY;
        depth--;
      },
    },
    { xmlMode: dialect === "xml", recognizeSelfClosing: true },
  );
  parser.end(withoutDeclarations(source));
}

/** The parser would take a doctype's inner declarations for text. */
function withoutDeclarations(source: string): string {
  const found = /<!DOCTYPE[^>[]{0,500}\[/i.exec(source.slice(0, 2000));
  const end = found ? source.indexOf("]>", found.index) : -1;
  return end < 0 ? source : source.slice(end + 2);
}

export interface Element {
  name: string;
  attributes: Attributes;
  children: Element[];
  /** Its own text, without that of its children. */
  text: string;
}

export function parseXml(source: string): Element {
  const root: Element = { name: "", attributes: {}, children: [], text: "" };
  const open = [root];
  walk(source, "xml", {
    open(name, attributes) {
      const element = { name, attributes, children: [], text: "" };
      open.at(-1)?.children.push(element);
      open.push(element);
      return true;
    },
    text(text) {
      (open.at(-1) ?? root).text += text;
    },
    close: () => open.pop(),
  });
  return root;
}

/** The elements of a name at any depth, in order. A name without a prefix fits any prefix. */
export function findAll(parent: Element, name: string, found: Element[] = []): Element[] {
  for (const child of parent.children) {
    if (child.name === name || child.name.endsWith(`:${name}`)) found.push(child);
    findAll(child, name, found);
  }
  return found;
}

export function textOf(parent: Element, name: string): string | undefined {
  return findAll(parent, name)[0]?.text.trim() || undefined;
}

/** A scrap of HTML without its tags and entities. */
export function plainText(html: string): string {
  let text = "";
  walk(html, "html", { open: () => true, text: (piece) => (text += piece), close: () => {} });
  return text;
}
