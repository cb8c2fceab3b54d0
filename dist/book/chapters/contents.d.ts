import type { Spot, Survey } from "./survey.ts";
export declare function isProse({ text, label, link }: Spot): boolean;
export declare function proseSize(spots: Spot[]): number;
/** The numbered lines that only list headings: crowded together, and met again elsewhere or under "Contents". */
export declare function listedSpots(survey: Survey): Set<Spot>;
