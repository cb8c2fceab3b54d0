import { messageOf } from "../errors.js";
import { isRecord } from "../guard/calls.js";
import { modeOf } from "../guard/defaults.js";
import { addToRecord } from "../guard/record.js";
import { Vault } from "../vault/vault.js";
import { settingsOf, vaultIn, workspaceOf } from "./places.js";
/** A record that cannot be written changes no decision. */
export function record(api, agentId, entry) {
    if (modeOf(settingsOf(api).guard) === "off")
        return;
    try {
        addToRecord(new Vault(vaultIn(api, workspaceOf(api, agentId))), entry, new Date());
    }
    catch (error) {
        api.logger.warn(`narrative: the guard's record was not written: ${messageOf(error)}`);
    }
}
/** What the tool answered is left out: it is the book's text, as far as one reader has got. */
export function endOf({ toolName: tool, params: args, result, error, durationMs: ms, }) {
    const details = isRecord(result) && isRecord(result.details) ? result.details : {};
    const reason = error ?? (details.status === "error" ? String(details.error) : undefined);
    return { event: reason ? "failed" : "done", tool, reason, args, ms };
}
