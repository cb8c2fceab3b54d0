import { type Form } from "./forms.ts";
import type { Register } from "./register.ts";
export declare function enterGivenName(form: Form, register: Register): void;
/** Lizzy joins Elizabeth if she has no surname of her own, keeps the same company and is never named beside her. */
export declare function joinPetNames(register: Register): void;
