import { Type } from "@sinclair/typebox";
import { Allowance } from "../guard/allowance.js";
import { GUARD_DEFAULTS, modeOf } from "../guard/defaults.js";
import { isLocal } from "../jobs/caller.js";
import { needsModel } from "../model/settings.js";
/** For every operation that may call a model. The engine applies the limits; `run` answers `estimate`. */
export const spendingFields = {
    estimate: Type.Optional(Type.Boolean({ description: "Tell what the model would be asked for, and spend nothing" })),
    maxTokens: Type.Optional(Type.Integer({ minimum: 0, description: "Stop, resumably, before using more model tokens than this" })),
    maxUsd: Type.Optional(Type.Number({ minimum: 0, description: "Stop, resumably, before spending more US dollars than this" })),
};
/** From a terminal or a program, the given limit replaces the configured one. From a chat it can only lower it. */
function budgetOf({ settings, caller }, { maxTokens, maxUsd }) {
    const local = isLocal(caller);
    const limit = (given, configured) => given === undefined || configured === undefined || local ? (given ?? configured) : Math.min(given, configured);
    return { tokens: limit(maxTokens, settings.budget?.tokens), usd: limit(maxUsd, settings.budget?.usd) };
}
/** The daily budget of someone who is not the owner. In a group that reads together, each member has their own. */
export function allowanceOf({ vault, settings: { guard }, caller, now }) {
    if (caller.owner)
        return undefined;
    return new Allowance(vault, caller.member ?? caller.reader, guard?.dailyTokens ?? GUARD_DEFAULTS.dailyTokens, now);
}
async function connect({ settings, host }) {
    const name = await host?.modelName();
    const hostModel = host && name ? { name, complete: host.complete } : undefined;
    const { connectModel } = await import("../model/connect.js");
    return { connection: connectModel(settings.model, { host: hostModel }) };
}
export async function modelForRun(context, limits) {
    if (context.settings.model === "none")
        return undefined;
    const { connection } = await context.use(connect);
    if (!connection)
        return undefined;
    const { Model } = await import("../model/model.js");
    const { vault, signal, settings } = context;
    const purse = modeOf(settings.guard) === "enforce" ? allowanceOf(context) : undefined;
    return new Model(connection, { vault, signal, budget: budgetOf(context, limits), purse });
}
/** `what` starts the sentence of the error: "Reading a book". */
export async function requireModel(context, what) {
    const model = await context.model();
    if (!model)
        throw needsModel(what);
    return model;
}
