import { lstatSync, readFileSync, writeFileSync } from "node:fs";
import { decode } from "../book/formats/decode.ts";
import { messageOf, NarrativeError, systemCodeOf } from "../errors.ts";
import { type Note, parseNote } from "../vault/front-matter.ts";
import type { Vault } from "../vault/vault.ts";
import { clip } from "../wording.ts";

const MOST_BYTES = 2_000_000;

export interface NoteFile extends Note {
  path: string;
  /** The whole file, with `\n` line ends and no byte-order mark. */
  text: string;
  /** The number of the line on which `body` starts, counting from 1. */
  bodyLine: number;
  lineEnd: "\n" | "\r\n";
  /** The file's bytes, where their encoding had to be guessed. */
  unsureBytes?: Buffer;
}

export interface BrokenNote {
  path: string;
  problem: string;
}

export const isBroken = <T extends object>(note: T | BrokenNote): note is BrokenNote => "problem" in note;

export function brokenBy(path: string, error: unknown): BrokenNote {
  const reason = error instanceof NarrativeError ? error.reason : messageOf(error);
  return { path, problem: clip(reason.split("\n")[0] ?? "", 160).replace(/[.:]$/, "") };
}

function bytesOf(path: string): Buffer {
  const stats = lstatSync(path);
  if (!stats.isFile()) throw new Error("it is not a plain file");
  if (stats.size > MOST_BYTES) throw new Error("it is larger than 2 MB");
  return readFileSync(path);
}

/** A note as any editor saves it. What cannot be read is a value, so that one bad file stops nothing. */
export async function readNoteFile(vault: Vault, path: string): Promise<NoteFile | BrokenNote> {
  try {
    const bytes = bytesOf(vault.path(path));
    const decoded = await decode(bytes);
    const text = decoded.text.replace(/\r\n?/g, "\n");
    const { data, body } = parseNote(text);
    const bodyLine = text.slice(0, text.length - body.length).split("\n").length;
    const lineEnd = decoded.text.includes("\r\n") ? "\r\n" : "\n";
    return { path, text, data, body, bodyLine, lineEnd, ...(decoded.guessed && { unsureBytes: bytes }) };
  } catch (error) {
    const code = systemCodeOf(error);
    return code?.startsWith("E") && !code.includes("_")
      ? { path, problem: `it cannot be read (${code})` }
      : brokenBy(path, error);
  }
}

/** Saves as UTF-8 with the note's own line ends. A wrong guess at a code page would garble it, so those bytes are kept. */
export function rewriteNote(vault: Vault, note: NoteFile, text: string): void {
  if (text === note.text) return;
  if (note.unsureBytes) writeFileSync(vault.path(`${note.path}.bak`), note.unsureBytes);
  vault.write(note.path, text.replaceAll("\n", note.lineEnd));
}
