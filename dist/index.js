import { Engine } from "./operations/engine.js";
import { SettingsSchema } from "./operations/settings.js";
import { validate } from "./operations/validate.js";
export { NarrativeError } from "./errors.js";
/**
 * @example
 * const narrative = await openNarrative({ vault: "narrative", model: "none" });
 * const { id } = await narrative.run("import", { path: "emma.epub" });
 * const { hits } = await narrative.run("search", { book: id, query: "the pianoforte", upto: "ch:26" });
 * await narrative.close();
 */
export async function openNarrative({ now, ...given }) {
    const settings = validate(SettingsSchema, given, "openNarrative");
    const engine = new Engine({ vault: given.vault, settings, now });
    const caller = { door: "library", reader: "local", owner: true, folder: process.cwd() };
    return {
        async run(name, input, options) {
            return (await engine.run(name, input, caller, options)).result;
        },
        close: () => engine.close(),
    };
}
