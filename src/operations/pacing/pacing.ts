import { adoptBookmarks } from "./adopt-bookmarks.ts";
import { next } from "./next.ts";
import { progress, together } from "./progress.ts";
import { recap } from "./recap.ts";
import { schedule } from "./schedule.ts";

export const pacingOperations = [next, recap, progress, schedule, together, adoptBookmarks] as const;
