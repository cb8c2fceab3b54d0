import type { Task } from "./task.ts";
/** One page of what an agent is to read and answer. */
export interface Handout {
    step: string;
    page: number;
    pages: number;
    text: string;
}
/** The very prompt that the plugin's model would get. It stands alone, so an agent may forget the earlier ones. */
export declare function handoutOf({ id, question }: Task, page?: number): Handout;
/** An agent's answer, checked as a model's is. Naming the step keeps a repeated call from answering the next one. */
export declare function checkedAnswer({ id, question }: Task, step: string | undefined, answer: unknown): unknown;
