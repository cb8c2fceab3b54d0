/** Gives numbers from 0 up to 1. */
export type Random = () => number;
/** A xorshift generator. The same seed and purpose give the same numbers on any machine. */
export declare function seeded(seed: number, purpose: string): Random;
export declare function shuffled<T>(items: readonly T[], random: Random): T[];
