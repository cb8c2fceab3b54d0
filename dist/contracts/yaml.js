import { Alias, isAlias, isMap, isNode, isScalar, LineCounter, parse, parseDocument, visit, } from "yaml";
/** Enough for one blank state that every module shares, and too few for a file built to exhaust memory. */
const MOST_ALIASES = 20_000;
/** Otherwise `007` would be written back as `7`. */
function keepingNumbers(tags) {
    return tags.map((tag) => {
        if (typeof tag === "string" || !/:(?:int|float)$/.test(tag.tag))
            return tag;
        const { stringify } = tag;
        return { ...tag, stringify: (node, ...rest) => node.source ?? stringify(node, ...rest) };
    });
}
function styleOf(text) {
    const [, outer = "", inner = "  "] = /^( *)[\w-]+: *\r?\n( *)- /m.exec(text) ?? [];
    const indentSeq = inner.length > outer.length;
    const indent = /^[\w-]+: *\r?\n( {2,8})[\w-]/m.exec(text)?.[1]?.length ?? 2;
    return { lineWidth: 0, indent, indentSeq, flowCollectionPadding: /: [[{] \S/.test(text) };
}
/** Novel Testbed reads YAML 1.1, in which `no` is false and a date is no string. */
function misreadInOldYaml(text) {
    return (/^[\w.:+=<-]+(?: [\d:.]+)?$/.test(text) &&
        (/^(?:=|<<)$/.test(text) || parse(`- ${text}`, { version: "1.1" })[0] !== text));
}
/** A YAML file that can be changed in places and keeps the rest: comments, order, unknown keys and anchors. */
export class YamlFile {
    document;
    #lines = new LineCounter();
    #style;
    #lineEnd;
    constructor(text) {
        const options = { merge: true, lineCounter: this.#lines, customTags: keepingNumbers, logLevel: "error" };
        this.document = parseDocument(text.replace(/\r\n?/g, "\n"), { ...options, prettyErrors: false });
        this.#style = styleOf(text);
        this.#lineEnd = text.includes("\r\n") ? "\r\n" : "\n";
    }
    lineAt(offset) {
        return this.#lines.linePos(offset).line;
    }
    /** The line of a value, or of the nearest thing around it that is there. */
    lineOf(path) {
        const node = this.document.getIn(path, true);
        if (isNode(node) && node.range)
            return this.lineAt(node.range[0]);
        return path.length ? this.lineOf(path.slice(0, -1)) : 1;
    }
    /** Plain data, with aliases and merges resolved. */
    value(node = this.document.contents) {
        return node?.toJS(this.document, { maxAliasCount: MOST_ALIASES });
    }
    nodeOf(value) {
        const node = this.document.createNode(value, { aliasDuplicateObjects: false });
        visit(node, {
            Scalar(_, scalar) {
                if (typeof scalar.value === "string" && misreadInOldYaml(scalar.value))
                    scalar.type = "QUOTE_DOUBLE";
            },
        });
        return node;
    }
    /** Keeps the comments of the value that it replaces. Whatever else shared that value through an alias keeps it. */
    set(map, key, value) {
        const old = map.get(key, true);
        if (isScalar(old) && old.value === value)
            return;
        const node = this.nodeOf(value);
        if (isNode(old)) {
            this.detach(old);
            const { comment, commentBefore } = old;
            // After a list or a map, a comment would seem to be about what follows.
            if (isScalar(node))
                Object.assign(node, { comment, commentBefore });
            else
                node.commentBefore = [commentBefore, comment].filter(Boolean).join("\n") || undefined;
        }
        const pair = map.items.find((item) => (isScalar(item.key) ? item.key.value : item.key) === key);
        if (pair)
            pair.value = node;
        else
            map.set(key, node);
    }
    /** Sets fields of the map under `key`, making it first where there is none of its own. */
    setWithin(map, key, fields) {
        const inner = map.get(key, true);
        if (!isMap(inner) || !inner.items.length) {
            const inherited = this.value(map)[key];
            this.set(map, key, { ...inherited, ...fields });
        }
        else
            for (const [field, value] of Object.entries(fields))
                this.set(inner, field, value);
    }
    /** Gives each alias of a node its own copy, so that the node can change alone. */
    detach(node) {
        if (!node.anchor)
            return;
        const [targets, value] = [this.#targets(), this.value(node)];
        visit(this.document, {
            Alias: (_, alias) => targets.get(alias) === node ? Object.assign(this.nodeOf(value), { comment: alias.comment }) : undefined,
        });
        node.anchor = undefined;
    }
    /** Runs `move`, then puts each anchor back before its first alias. */
    rearrange(move) {
        const targets = this.#targets();
        move();
        const seen = new Set();
        const anchors = new Map([...new Set(targets.values())].map((node) => [node, node.anchor]));
        const names = new Set();
        for (const [node, name] of anchors) {
            // A name may be used twice, and then only the order says which is meant.
            node.anchor = names.has(name) ? `${name}-${names.size}` : name;
            names.add(node.anchor);
        }
        visit(this.document, {
            Node(_, node) {
                const target = isAlias(node) ? targets.get(node) : undefined;
                if (target && !seen.has(target))
                    return target;
                if (target && isAlias(node))
                    node.source = target.anchor ?? node.source;
                if (!anchors.has(node))
                    return undefined;
                if (seen.has(node))
                    return new Alias(node.anchor ?? "");
                seen.add(node);
                return undefined;
            },
        });
    }
    toString() {
        return this.document.toString(this.#style).replaceAll("\n", this.#lineEnd);
    }
    #targets() {
        const [latest, targets] = [new Map(), new Map()];
        visit(this.document, {
            Node(_, node) {
                const target = isAlias(node) ? latest.get(node.source) : undefined;
                if (target && isAlias(node))
                    targets.set(node, target);
                else if (node.anchor)
                    latest.set(node.anchor, node);
            },
        });
        return targets;
    }
}
