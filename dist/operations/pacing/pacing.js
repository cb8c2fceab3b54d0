import { adoptBookmarks } from "./adopt-bookmarks.js";
import { next } from "./next.js";
import { progress, together } from "./progress.js";
import { recap } from "./recap.js";
import { schedule } from "./schedule.js";
export const pacingOperations = [next, recap, progress, schedule, together, adoptBookmarks];
