import { isMap, isSeq, visit } from "yaml";
import { messageOf, NarrativeError } from "../errors.js";
import { clip } from "../wording.js";
import { blankState, LABELS, LEVELS } from "./contract.js";
import { YamlFile } from "./yaml.js";
/** Where `sync` keeps the modules that the manuscript no longer has. */
export const RETIRED = "retired_modules";
const MOST_CHARACTERS = 8_000_000;
const isFields = (value) => typeof value === "object" && value !== null && !Array.isArray(value);
const isEmpty = (value) => !value || (typeof value === "object" && !Object.keys(value).length);
class Reader {
    warnings = [];
    #yaml;
    #name;
    constructor(yaml, name) {
        this.#yaml = yaml;
        this.#name = name;
    }
    fault(at, what, remedy = "Correct it") {
        const line = typeof at === "number" ? this.#yaml.lineAt(at) : this.#yaml.lineOf(at);
        return new NarrativeError("invalid_input", `${this.#name}, line ${line}: ${what}.`, `${remedy}; the file was not touched.`);
    }
    top() {
        const { document } = this.#yaml;
        const [error] = document.errors;
        if (error)
            throw this.fault(error.pos[0], `this is not valid YAML (${clip(error.message, 120)})`);
        const anchors = new Set();
        visit(document, {
            Value: (_, node) => void anchors.add(node.anchor),
            Alias: (_, { source, range }) => {
                if (!anchors.has(source))
                    throw this.fault(range?.[0] ?? 0, `no anchor &${clip(source, 40)} comes before it`);
            },
        });
        const top = this.#data();
        if (isFields(top) && "modules" in top)
            return top;
        throw this.fault([], 'a contract needs a list of "modules"', 'Make one with "parse"');
    }
    entries(top, key) {
        const [list, values] = [this.#yaml.document.get(key, true), top[key]];
        if (isEmpty(values))
            return [];
        if (!isSeq(list) || !Array.isArray(values))
            throw this.fault([key], `"${key}" must be a list`);
        const ids = new Set();
        return list.items.map((node, at) => {
            if (!isMap(node))
                throw this.fault([key, at], 'a module must be a map with a "module_id"');
            const entry = this.#entry(values[at], [key, at]);
            if (ids.has(entry.id))
                throw this.fault([key, at], `two modules have the id ${clip(entry.id, 40)}`);
            ids.add(entry.id);
            return { ...entry, node };
        });
    }
    fields(value, path) {
        if (isFields(value))
            return value;
        if (isEmpty(value))
            return {};
        throw this.fault(path, `"${path.at(-1)}" must be a map of names and values`);
    }
    text(fields, path, key) {
        const value = fields[key] ?? null;
        if (typeof value !== "object")
            return String(value);
        if (value === null)
            return null;
        throw this.fault([...path, key], `"${key}" must be text`, "Put it in quotation marks");
    }
    #data() {
        try {
            return this.#yaml.value();
        }
        catch (error) {
            throw this.fault([], `its aliases cannot be resolved (${clip(messageOf(error), 120)})`);
        }
    }
    #entry(fields, path) {
        const id = this.text(fields, path, "module_id");
        if (!id)
            throw this.fault(path, 'this module has no "module_id"', "Give it one, such as M001");
        const inAnchors = [...path, "anchors"];
        const anchors = this.fields(fields.anchors, inAnchors);
        return {
            id,
            title: this.text(fields, path, "module_title") ?? "",
            chapter: this.text(fields, path, "chapter") ?? "",
            pre_state: this.#state(fields.pre_state, [...path, "pre_state"]),
            post_state: this.#state(fields.post_state, [...path, "post_state"]),
            changes: this.#changes(fields.expected_changes, [...path, "expected_changes"]),
            anchors: { start: this.text(anchors, inAnchors, "start") ?? "", end: this.text(anchors, inAnchors, "end") ?? "" },
            inferred: Boolean(fields.inferred_by),
        };
    }
    #changes(value, path) {
        if (isEmpty(value))
            return [];
        if (!Array.isArray(value))
            throw this.fault(path, '"expected_changes" must be a list', 'Start each on a line with "- "');
        return value.flatMap((change, at) => {
            if (change === null)
                return [];
            if (typeof change !== "object")
                return String(change);
            throw this.fault([...path, at], "an expected change must be text", "If it has a colon, put it in quotation marks");
        });
    }
    #state(value, path) {
        const fields = this.fields(value, path);
        const state = { ...blankState(), notes: fields.notes ?? {} };
        for (const key of Object.keys(fields).filter((name) => !Object.hasOwn(state, name))) {
            this.#warn([...path, key], `"${clip(key, 40)}" is no field of a reader state, so the rules ignore it`);
        }
        for (const label of LABELS)
            state[label] = this.text(fields, path, label);
        for (const level of LEVELS)
            state[level] = this.#level(fields[level], [...path, level]);
        return state;
    }
    #level(value, path) {
        if (value === undefined || value === null)
            return null;
        const level = typeof value === "string" && value.trim() ? Number(value) : value;
        if (typeof level !== "number" || !Number.isFinite(level)) {
            throw this.fault(path, `"${path.at(-1)}" must be a number from 0 to 1`, "Write it like 0.5");
        }
        if (level < 0 || level > 1)
            this.#warn(path, `"${path.at(-1)}" is ${level}, outside 0 to 1`);
        return level;
    }
    #warn(path, what) {
        this.warnings.push(`Line ${this.#yaml.lineOf(path)}: ${what}.`);
    }
}
/** What a file says as it now stands. `name` is for errors. */
export function contractIn(yaml, name) {
    const reader = new Reader(yaml, name);
    const top = reader.top();
    const source = reader.fields(top.source, ["source"]);
    const text = (key) => reader.text(source, ["source"], key);
    const book = isFields(top.narrative) ? reader.text(top.narrative, ["narrative"], "book") : null;
    return {
        yaml,
        entries: reader.entries(top, "modules"),
        retired: reader.entries(top, RETIRED),
        source: { original: text("original_path"), copy: text("copied_path"), sha256: text("sha256"), book },
        warnings: reader.warnings,
    };
}
export function readContract(text, name) {
    if (text.length <= MOST_CHARACTERS)
        return contractIn(new YamlFile(text), name);
    throw new NarrativeError("too_large", `${name} is larger than 8 MB, which is the limit.`, "Give each volume its own contract.");
}
