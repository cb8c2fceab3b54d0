export declare function redactText(text: string, most?: number): string;
/** A call's arguments, short and without what looks like a secret. */
export declare function redact(value: unknown, depth?: number): unknown;
