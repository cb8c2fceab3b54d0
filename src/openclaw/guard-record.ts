import type { OpenClawPluginApi } from "openclaw/plugin-sdk/plugin-entry";
import { messageOf } from "../errors.ts";
import { isRecord } from "../guard/calls.ts";
import { modeOf } from "../guard/defaults.ts";
import { addToRecord, type RecordEntry } from "../guard/record.ts";
import { Vault } from "../vault/vault.ts";
import { settingsOf, vaultIn, workspaceOf } from "./places.ts";

/** As `after_tool_call` tells it. */
export interface EndedCall {
  toolName: string;
  params: unknown;
  toolCallId?: string;
  result?: unknown;
  error?: string;
  durationMs?: number;
}

/** A record that cannot be written changes no decision. */
export function record(api: OpenClawPluginApi, agentId: string | undefined, entry: Omit<RecordEntry, "at">): void {
  if (modeOf(settingsOf(api).guard) === "off") return;
  try {
    addToRecord(new Vault(vaultIn(api, workspaceOf(api, agentId))), entry, new Date());
  } catch (error) {
    api.logger.warn(`narrative: the guard's record was not written: ${messageOf(error)}`);
  }
}

/** What the tool answered is left out: it is the book's text, as far as one reader has got. */
export function endOf({
  toolName: tool,
  params: args,
  result,
  error,
  durationMs: ms,
}: EndedCall): Omit<RecordEntry, "at"> {
  const details = isRecord(result) && isRecord(result.details) ? result.details : {};
  const reason = error ?? (details.status === "error" ? String(details.error) : undefined);
  return { event: reason ? "failed" : "done", tool, reason, args, ms };
}
