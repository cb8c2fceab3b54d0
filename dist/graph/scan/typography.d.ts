/**
 * The text with one way of marking speech and dashes, so that patterns need know no other.
 * Every character keeps its position.
 */
export declare function regularised(text: string): string;
