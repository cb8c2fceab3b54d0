import type { Static, TSchema } from "@sinclair/typebox";
export type Reading<T> = {
    value: T;
} | {
    problem: string;
    declined?: boolean;
};
export declare function readValue<Schema extends TSchema>(schema: Schema, given: unknown): Reading<Static<Schema>>;
export declare function readReply<Schema extends TSchema>(schema: Schema, reply: string): Reading<Static<Schema>>;
