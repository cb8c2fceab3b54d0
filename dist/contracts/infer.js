import { Type } from "@sinclair/typebox";
import { isAlias, isMap } from "yaml";
import { halveSpan } from "../model/pieces.js";
import { renderPrompt } from "../model/prompt.js";
import { singleSpaced } from "../wording.js";
import { blankState, isMatter, isSpecified, SIDES, STATE_FIELDS } from "./contract.js";
import { quoteIn, unlessRefused } from "./scene.js";
const CHANGES_RECALLED = 30;
const label = Type.String({ minLength: 1, maxLength: 80 });
const level = Type.Number({ minimum: 0, maximum: 1 });
const State = Type.Object({
    genre: label,
    power_balance: label,
    emotional_tone: label,
    dominant_fantasy_id: Type.Union([label, Type.Null()]),
    threat_level: level,
    agency_level: level,
});
const Reply = Type.Object({
    opening_state: Type.Optional(State),
    changes: Type.Array(Type.Object({ quote: Type.String({ maxLength: 400 }), change: label }), { maxItems: 4 }),
    post_state: State,
});
function givenIn(state) {
    return Object.fromEntries(STATE_FIELDS.flatMap((field) => ((state?.[field] ?? null) === null ? [] : [[field, state?.[field]]])));
}
/** Each field from the last of these that gives it. */
const overlaid = (...states) => Object.assign(blankState(), ...states.map(givenIn));
function questionFor(scene, piece, reader, book) {
    const { pre_state, post_state, changes } = scene.entry;
    const opens = !reader.state;
    return {
        prompt: renderPrompt("contract-infer", {
            earlier: reader.changes.slice(-CHANGES_RECALLED).join("\n"),
            state: reader.state ? JSON.stringify(givenIn(reader.state)) : "",
            declared: JSON.stringify({ pre_state: givenIn(pre_state), post_state: givenIn(post_state), changes }),
            module: scene.text.slice(piece.start, piece.end),
        }),
        schema: Reply,
        maxOutputTokens: 900,
        expectedOutputTokens: 260,
        book,
        accept: ({ opening_state }) => (opens && !opening_state ? 'Give "opening_state" too.' : undefined),
    };
}
/** Carries the reader through a module, or through a piece of one that was too long to send whole. */
function advance(scene, piece, reply, reader, before) {
    const opening = reply.opening_state && { ...reply.opening_state, notes: {} };
    const changes = reply.changes.flatMap(({ change, quote }) => {
        const evidence = quoteIn(scene, piece, quote);
        return evidence ? { change: singleSpaced(change), evidence } : [];
    });
    const pre_state = before?.pre_state ?? overlaid(reader.state ?? opening);
    reader.state = { ...reply.post_state, notes: {} };
    return {
        pre_state,
        post_state: reader.state,
        changes: [...(before?.changes ?? []), ...changes],
        dropped: (before?.dropped ?? 0) + reply.changes.length - changes.length,
    };
}
function enter(reader, { entry }) {
    if (reader.state)
        reader.state = overlaid(reader.state, entry.pre_state);
}
/** What the author declared outranks what the model read, in the next module's start as well. */
function leave(reader, { entry }, reading) {
    const state = overlaid(reading?.post_state, entry.post_state);
    reader.state = isSpecified(state) ? state : undefined;
    reader.changes.push(...(entry.changes.length ? entry.changes : (reading?.changes ?? []).map(({ change }) => change)));
}
/** A story may serve no fantasy, and a module may change nothing, so such blanks are asked about only once. */
function hasBlanks({ entry }) {
    if (entry.inferred && SIDES.every((side) => isSpecified(entry[side])))
        return false;
    const isBlank = (side) => STATE_FIELDS.some((field) => field !== "dominant_fantasy_id" && entry[side][field] === null);
    return !entry.changes.length || SIDES.some(isBlank);
}
const inStory = (scenes) => scenes.filter(({ entry }) => !isMatter(entry));
function fillState(yaml, { entry }, side, state) {
    const node = entry.node.get(side, true);
    // An alias to a state that is given says "the same as there", and must go on saying it.
    if (isAlias(node) && isSpecified(entry[side]))
        return [];
    const blanks = Object.entries(givenIn(state)).filter(([field]) => entry[side][field] === null);
    if (!blanks.length)
        return [];
    // A blank state that others share is a template, and this module gets its own.
    if (isMap(node) && node.anchor && !isSpecified(entry[side]))
        yaml.detach(node);
    yaml.setWithin(entry.node, side, Object.fromEntries(blanks));
    return blanks.map(([field]) => `${side}.${field}`);
}
function fill(yaml, scene, reading, model) {
    const { id, node, changes: declared, post_state } = scene.entry;
    const filled = SIDES.flatMap((side) => fillState(yaml, scene, side, reading[side]));
    const changes = declared.length ? [] : reading.changes;
    const fantasy = post_state.dominant_fantasy_id ?? reading.post_state.dominant_fantasy_id;
    const fields = {
        ...(changes.length > 0 && { expected_changes: changes.map(({ change }) => change) }),
        ...(fantasy && !yaml.value(node).fantasy_id && { fantasy_id: fantasy }),
    };
    for (const [key, value] of Object.entries({ ...fields, inferred_by: model }))
        yaml.set(node, key, value);
    return {
        module_id: id,
        filled: [...filled, ...Object.keys(fields)],
        changes,
        dropped: declared.length ? 0 : reading.dropped,
    };
}
async function read(model, scene, reader, book) {
    let reading;
    const pieces = model.askInPieces(scene.whole, {
        question: (piece) => questionFor(scene, piece, reader, book),
        divide: (piece) => halveSpan(scene.text, piece),
    });
    for await (const { piece, reply } of pieces)
        reading = advance(scene, piece, reply, reader, reading);
    return reading;
}
/** Fills the blanks in reading order, showing the model nothing past the module in hand. */
export async function infer({ model, scenes, book }, yaml, { progress }) {
    const reader = { changes: [] };
    const [inferred, refused] = [[], []];
    const total = inStory(scenes).filter(hasBlanks).length;
    for (const scene of inStory(scenes)) {
        enter(reader, scene);
        let reading;
        if (hasBlanks(scene)) {
            progress({ step: "Inferring", done: inferred.length + refused.length, total });
            reading = await unlessRefused(read(model, scene, reader, book));
            if (reading)
                inferred.push(fill(yaml, scene, reading, model.name));
            else
                refused.push(scene.entry.id);
        }
        leave(reader, scene, reading);
    }
    return { inferred, refused };
}
/** Follows the replies that are paid for. */
export function estimateInference({ model, scenes, book }) {
    const reader = { changes: [] };
    const questions = inStory(scenes).flatMap((scene) => {
        enter(reader, scene);
        const question = hasBlanks(scene) ? questionFor(scene, scene.whole, reader, book) : undefined;
        const reply = question && model.cached(question);
        leave(reader, scene, reply && advance(scene, scene.whole, reply, reader));
        return question ?? [];
    });
    return model.estimate(questions);
}
