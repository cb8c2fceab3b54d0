import { type Profile } from "./profile.ts";
/** From 0 to 1. */
export declare function blendOf(a: Profile, b: Profile): number | undefined;
