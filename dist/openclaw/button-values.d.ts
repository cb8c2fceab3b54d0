import { type Button } from "../pacing/pacer.ts";
export declare const BUTTON_NAMESPACE = "narrative";
interface ButtonRow {
    type: "buttons";
    buttons: {
        label: string;
        action: {
            type: "callback";
            value: string;
        };
    }[];
}
/** Telegram allows a button 64 bytes, and a book's id may be longer. */
export declare const bookToken: (id: string) => string;
export declare function buttonRow(buttons: readonly Button[]): ButtonRow;
export {};
