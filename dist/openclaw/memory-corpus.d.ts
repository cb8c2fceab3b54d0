import type { OpenClawPluginApi } from "openclaw/plugin-sdk/plugin-entry";
import type { NotesResult } from "../operations/notes/notes.ts";
import type { NotesInput } from "../operations/notes/notes-fields.ts";
/** The host does not say who is asking, so this sees only what every reader may. */
export declare function runNotes(api: OpenClawPluginApi, workspace: string, input: NotesInput): Promise<NotesResult>;
/** Lets `memory_search` and `memory_get` reach the notes with `corpus: "all"`. The memory slot stays with its owner. */
export declare function registerMemoryCorpus(api: OpenClawPluginApi): void;
