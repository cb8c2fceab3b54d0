import { Type } from "@sinclair/typebox";
import { oneOf } from "../../common/one-of.js";
import { NarrativeError } from "../../errors.js";
import { groupOf, readsTogether, setTogether } from "../../pacing/chats.js";
import { renderStatus } from "../../pacing/status-text.js";
import { inputOf, readerField } from "../fields.js";
import { defineOperation } from "../operation.js";
import { readerOf } from "../view.js";
export const progress = defineOperation({
    name: "progress",
    description: "Show how far the reader is in every book they have begun. It gives the streak, the expected finish, the schedule, why a schedule is paused, and the queue.",
    input: inputOf({ reader: readerField }),
    examples: ["progress"],
    tool: true,
    commands: [{ name: "read-status", description: "Your books, progress, streak and expected finish" }],
    async run(input, context) {
        const { readingStatus } = await import("../../pacing/status.js");
        return readingStatus(context, readerOf(context, input));
    },
    render: renderStatus,
});
export const together = defineOperation({
    name: "together",
    description: "Let a group chat share its bookmarks and schedules. Its members' own stay as they are, and still hold in their direct chats.",
    input: inputOf({
        state: Type.Optional(oneOf(["on", "off"], "Left out, it tells which it is")),
    }),
    positional: ["state"],
    examples: ["together on", "together off"],
    commands: [{ name: "read-together", description: "Share one bookmark in this group" }],
    async run({ state }, { vault, caller }) {
        const reader = groupOf(caller);
        if (!reader)
            throw new NarrativeError("invalid_input", "This is not a group.", 'Say "/read-together on" in one.');
        const { readShelf } = await import("../../pacing/shelf.js");
        if (state === "off" && readShelf(vault, reader).books.some(({ schedule }) => schedule && !schedule.paused)) {
            // Afterwards no member could stop it.
            const remedy = 'First say "/read-schedule pause" or "/read-schedule remove".';
            throw new NarrativeError("invalid_input", "This group still has a schedule running.", remedy);
        }
        if (state)
            setTogether(vault, reader, state === "on");
        return { reader, together: readsTogether(vault, reader) };
    },
    render: (result) => result.together
        ? "This group reads together: here, everyone has the same bookmarks and schedules."
        : 'Everyone here has their own bookmarks. "/read-together on" gives the group one to share.',
});
