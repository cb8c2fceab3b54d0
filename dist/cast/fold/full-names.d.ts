import { type Form } from "./forms.ts";
import type { Register } from "./register.ts";
/** Two people's names that met once by chance, as in "told Ann Tom was ill". */
export declare function isRunTogether({ key, mentions }: Form, byKey: ReadonlyMap<string, Form>): boolean;
export declare function enterFullNames(forms: Form[], register: Register): void;
