import { Type } from "@sinclair/typebox";
import { GUARD_DEFAULTS } from "./defaults.js";
const list = (title, description) => Type.Optional(Type.Array(Type.String({ minLength: 1 }), { title, description }));
const GuardSchema = Type.Object({
    mode: Type.Optional(Type.Union([Type.Literal("enforce"), Type.Literal("warn"), Type.Literal("off")], {
        title: "Mode",
        description: "enforce blocks and asks; warn only records what it would have done; off does nothing.",
    })),
    askAboveTokens: Type.Optional(Type.Integer({
        minimum: 0,
        title: "Ask above (tokens)",
        description: `Work estimated above this needs the owner's approval. Default: ${GUARD_DEFAULTS.askAboveTokens}.`,
    })),
    askAboveUsd: Type.Optional(Type.Number({
        minimum: 0,
        title: "Ask above (US dollars)",
        description: "Work estimated above this needs the owner's approval. It needs model.prices.",
    })),
    dailyTokens: Type.Optional(Type.Integer({
        minimum: 0,
        title: "Daily budget",
        description: `Model tokens a day for each reader who is not the owner. Default: ${GUARD_DEFAULTS.dailyTokens}.`,
    })),
    blockedTools: list("Blocked tools", "Tools that may not be called, by name. * stands for any letters."),
    blockedCommands: list("Blocked commands", "Regular expressions. A shell command that matches one is blocked."),
    blockedUrls: list("Blocked URLs", "Regular expressions. A call with a URL that matches one is blocked."),
    maxExecSeconds: Type.Optional(Type.Integer({ minimum: 1, title: "Longest exec", description: "A longer exec timeout is lowered to this." })),
}, { additionalProperties: false, title: "Guard", description: "What the agent's tool calls may do." });
export const guardSettings = { guard: Type.Optional(GuardSchema) };
