import { Type } from "@sinclair/typebox";
import { oneOf } from "../../common/one-of.js";
import { ABSTRACTIONS, CAUSE_TYPES, CHARACTER_TYPES, EMOTIONS, EVENT_TIMES, EVENT_TYPES, LEVELS, NARRATIVE_FUNCTIONS, PARALLEL_TYPES, POWERS, RELATIONSHIP_TYPES, ROLES, TEMPORAL_GAPS, TENSION_TYPES, TONES, WARMTHS, } from "../vocabulary.js";
// The shape is sent with every section, so lengths are not stated in it: code cuts what is too long.
const text = Type.String();
const texts = Type.Array(text);
const quoted = (maxItems, fields) => Type.Array(Type.Object({ ...fields, quote: text }), { maxItems });
/** What a model says of one section. Nothing in it is believed until it has been through `notesFrom`. */
export const SectionReply = Type.Object({
    characters: quoted(10, {
        name: text,
        type: oneOf(CHARACTER_TYPES),
        roles: Type.Array(oneOf(ROLES)),
        attributes: texts,
        agency: oneOf(LEVELS),
    }),
    identities: quoted(4, { name: text, sameAs: text, secret: Type.Boolean() }),
    relationships: quoted(10, {
        source: text,
        target: text,
        type: oneOf(RELATIONSHIP_TYPES),
        label: text,
        warmth: oneOf(WARMTHS),
        power: oneOf(POWERS),
    }),
    events: quoted(12, {
        id: text,
        label: text,
        type: oneOf(EVENT_TYPES),
        agents: texts,
        patients: texts,
        place: Type.Optional(text),
        tone: oneOf(TONES),
        time: oneOf(EVENT_TIMES),
        function: oneOf(NARRATIVE_FUNCTIONS),
        importance: oneOf(LEVELS),
    }),
    causes: quoted(10, {
        from: text,
        to: text,
        type: oneOf(CAUSE_TYPES),
        strength: oneOf(LEVELS),
        gap: oneOf(TEMPORAL_GAPS),
    }),
    parallels: quoted(2, { from: text, to: text, type: oneOf(PARALLEL_TYPES) }),
    tensions: quoted(3, { id: text, label: text, type: oneOf(TENSION_TYPES), parties: texts }),
    resolved: quoted(8, { id: text }),
    feelings: quoted(10, { name: text, emotion: oneOf(EMOTIONS) }),
    themes: quoted(4, { label: text, abstraction: oneOf(ABSTRACTIONS), shown: text, events: texts }),
});
