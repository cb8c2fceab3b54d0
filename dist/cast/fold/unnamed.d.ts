import { type Form } from "./forms.ts";
import type { Register } from "./register.ts";
interface Scale {
    /** A tale or a synopsis, where "the girl" is one person and need not speak. */
    short: boolean;
    /** Speeches whose tag names someone. */
    tagged: number;
    /** Mentions of people by name. */
    named: number;
}
/** Adds those who are called by a noun: "the count", "the stranger", "the White Rabbit". */
export declare function enterUnnamed(forms: readonly Form[], register: Register, scale: Scale): void;
export {};
