import { type Form } from "./forms.ts";
import type { Register } from "./register.ts";
export declare function enterTitledSurname(form: Form, register: Register, bare: Form | undefined): void;
export declare function enterBareSurname(form: Form, register: Register): void;
