import { Type } from "@sinclair/typebox";
export const PORTION_SIZE = { least: 100, usual: 800, most: 40_000 };
export const SCHEDULE_ACTIONS = ["set", "pause", "resume", "remove", "list", "queue", "unqueue"];
export const pacingSettings = {
    pacing: Type.Optional(Type.Object({
        size: Type.Optional(Type.Integer({
            minimum: PORTION_SIZE.least,
            maximum: PORTION_SIZE.most,
            title: "Portion size",
            description: `Characters in a portion, for readers who have not chosen. Default: ${PORTION_SIZE.usual}.`,
        })),
        timeZone: Type.Optional(Type.String({
            minLength: 1,
            title: "Time zone",
            description: "Such as America/Toronto, for readers who have not given theirs. Default: this machine's.",
        })),
    }, {
        additionalProperties: false,
        title: "Daily reading",
        description: "Defaults for portions and their schedules.",
    })),
};
