/** Each is well above any real book. docs/formats.md states them. */
declare const LIMITS: {
    file: {
        most: number;
        excess: string;
    };
    text: {
        most: number;
        excess: string;
    };
    paragraphs: {
        most: number;
        excess: string;
    };
    unpacked: {
        most: number;
        excess: string;
    };
    entries: {
        most: number;
        excess: string;
    };
    nesting: {
        most: number;
        excess: string;
    };
    folders: {
        most: number;
        excess: string;
    };
    pages: {
        most: number;
        excess: string;
    };
};
export declare function checkLimit(name: keyof typeof LIMITS, amount: number): void;
export {};
