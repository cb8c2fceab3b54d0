import { type Form } from "./forms.ts";
import { Register } from "./register.ts";
/** Joins the names of each person, from the most telling kind of name to the least. */
export declare function mergeNames(forms: readonly Form[]): Register;
