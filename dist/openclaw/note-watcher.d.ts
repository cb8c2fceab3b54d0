import type { OpenClawPluginApi } from "openclaw/plugin-sdk/plugin-entry";
/** Keeps every agent's note index up with outside edits. It only listens here: the indexing runs on a worker. */
export declare function registerNoteWatcher(api: OpenClawPluginApi): void;
