import { Type } from "@sinclair/typebox";
import { halveSpan } from "../model/pieces.js";
import { renderPrompt } from "../model/prompt.js";
import { clip } from "../wording.js";
import { quoteIn, unlessRefused } from "./scene.js";
const TOKENS_A_CHECK = 250;
const Reply = Type.Object({
    checks: Type.Array(Type.Object({
        id: Type.Integer(),
        reason: Type.String({ maxLength: 300 }),
        shown: Type.Boolean(),
        quote: Type.String({ maxLength: 500, description: "empty if not shown" }),
    })),
});
function questionFor(scene, piece, book) {
    const changes = scene.entry.changes.map((text, at) => ({ id: at + 1, text }));
    return {
        prompt: renderPrompt("contract-verify", { module: scene.text.slice(piece.start, piece.end), changes }),
        schema: Reply,
        maxOutputTokens: TOKENS_A_CHECK * (changes.length + 1),
        expectedOutputTokens: (TOKENS_A_CHECK * changes.length) / 2,
        book,
        accept({ checks }) {
            const missing = changes.find(({ id }) => !checks.some((check) => check.id === id));
            return missing && `Change ${missing.id} has no check.`;
        },
    };
}
async function checksOf(model, scene, book) {
    const checks = [];
    const pieces = model.askInPieces(scene.whole, {
        question: (piece) => questionFor(scene, piece, book),
        divide: (piece) => halveSpan(scene.text, piece),
    });
    for await (const { piece, reply } of pieces) {
        for (const { id, shown, quote, reason } of reply.checks) {
            const evidence = (shown && quoteIn(scene, piece, quote)) || null;
            const verdict = evidence ? "shown" : shown ? "unverified" : "not_shown";
            checks.push({ id, verdict, evidence, reason: shown ? null : reason });
        }
    }
    return checks;
}
async function verifyScene(model, scene, book) {
    const checks = (await unlessRefused(checksOf(model, scene, book))) ?? [];
    return scene.entry.changes.map((change, at) => {
        const own = checks.filter(({ id }) => id === at + 1);
        const best = own.find(({ evidence }) => evidence) ?? own.find(({ verdict }) => verdict === "unverified") ?? own[0];
        const { verdict = "unverified", evidence = null, reason = null } = best ?? {};
        return { module_id: scene.entry.id, change, verdict, evidence, reason };
    });
}
const declaring = (scenes) => scenes.filter(({ entry }) => entry.changes.length);
export async function verify({ model, scenes, book }, { progress }) {
    const total = declaring(scenes).length;
    let done = 0;
    const verifying = declaring(scenes).map(async (scene) => {
        const verifications = await verifyScene(model, scene, book);
        progress({ step: "Verifying", done: ++done, total });
        return verifications;
    });
    return (await Promise.all(verifying)).flat();
}
export function estimateVerification({ model, scenes, book }) {
    return model.estimate(declaring(scenes).map((scene) => questionFor(scene, scene.whole, book)));
}
/** A change with no verification belongs to a module that is empty, or that the manuscript does not have. */
export function findingsOn(change, verification) {
    if (verification?.verdict === "shown")
        return [];
    const named = clip(change, 120);
    if (verification?.verdict === "not_shown") {
        const message = `The model does not find this in the text: ${named}. Its reason: ${verification.reason}`;
        return [{ rule: "change_not_shown", severity: "FAIL", message }];
    }
    const why = verification ? "The model gave no quotation that is in the text" : "No text was found to check";
    return [{ rule: "change_unverified", severity: "WARN", message: `${why} for: ${named}.` }];
}
