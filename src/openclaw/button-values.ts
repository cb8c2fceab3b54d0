import { sha256 } from "../common/hash.ts";
import { BUTTONS, type Button } from "../pacing/pacer.ts";

export const BUTTON_NAMESPACE = "narrative";

interface ButtonRow {
  type: "buttons";
  buttons: { label: string; action: { type: "callback"; value: string } }[];
}

/** Telegram allows a button 64 bytes, and a book's id may be longer. */
export const bookToken = (id: string): string => sha256(id, 12);

export function buttonRow(buttons: readonly Button[]): ButtonRow {
  return {
    type: "buttons",
    buttons: buttons.map(({ operation, book }) => ({
      label: BUTTONS[operation],
      action: { type: "callback", value: `${BUTTON_NAMESPACE}:${operation}:${bookToken(book)}` },
    })),
  };
}
