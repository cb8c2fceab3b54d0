import type { Moment, Person, Tie } from "./moment.ts";
import type { Seat, Web } from "./story.ts";
/** Dashes tell the kinds apart where colour alone would not. */
export declare const STROKES: {
    love: {
        label: string;
        colour: string;
        dashes: never[];
    };
    family: {
        label: string;
        colour: string;
        dashes: never[];
    };
    friend: {
        label: string;
        colour: string;
        dashes: never[];
    };
    duty: {
        label: string;
        colour: string;
        dashes: never[];
    };
    hostile: {
        label: string;
        colour: string;
        dashes: number[];
    };
    identity: {
        label: string;
        colour: string;
        dashes: number[];
    };
    scenes: {
        label: string;
        colour: string;
        dashes: never[];
    };
};
export type Stroke = keyof typeof STROKES;
export interface Disc {
    person: Person;
    seat: Seat;
    radius: number;
    lines: string[];
    /** One of the few who carry the story. */
    leading: boolean;
}
export interface Line {
    id: string;
    ends: [Seat, Seat];
    stroke: Stroke;
    width: number;
    opacity: number;
    /** False for a tie that would clutter the web, and is shown only when asked for. */
    main: boolean;
}
export declare const LINE_HEIGHT = 1.15;
export declare const LABEL_GAP = 3;
export declare function strokeOf({ stages }: Pick<Tie, "stages">): Stroke;
/** A name on one line or, if it is long, on two that are as even as can be. */
export declare function linesOf(name: string): string[];
export declare const radiusOf: (share: number, largest: number) => number;
/** Of ties that come strongest first: each person's first few, then the strongest, stated bonds before the rest. */
export declare function mainTies(ties: readonly Tie[]): Set<Tie>;
/** The web at one moment. Lines come weakest first, which is the order to draw them in. */
export declare function drawingOf(moment: Moment, web: Web): {
    discs: Disc[];
    lines: Line[];
};
export declare function identityId({ source, target }: {
    source: string;
    target: string;
}): string;
/** The strokes that a legend has to explain. */
export declare function strokesIn(lines: readonly Line[]): Stroke[];
