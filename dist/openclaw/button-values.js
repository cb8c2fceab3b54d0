import { sha256 } from "../common/hash.js";
import { BUTTONS } from "../pacing/pacer.js";
export const BUTTON_NAMESPACE = "narrative";
/** Telegram allows a button 64 bytes, and a book's id may be longer. */
export const bookToken = (id) => sha256(id, 12);
export function buttonRow(buttons) {
    return {
        type: "buttons",
        buttons: buttons.map(({ operation, book }) => ({
            label: BUTTONS[operation],
            action: { type: "callback", value: `${BUTTON_NAMESPACE}:${operation}:${bookToken(book)}` },
        })),
    };
}
