import type { Static, TObject } from "@sinclair/typebox";
export declare function validate<Schema extends TObject>(schema: Schema, value: unknown, subject: string): Static<Schema>;
