import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { NarrativeError, systemCodeOf } from "../errors.ts";
import { padded, type SessionStatus } from "./session.ts";

/** A session that the `sequential-read` skill left in a workspace. It is only ever read. */
export interface SkillSession {
  id: string;
  folder: string;
  title: string;
  lens: string | null;
  status: SessionStatus;
  chunksRead: number;
  chunks: number;
  createdAt: string;
  /** A file's text, if it is there. */
  read(name: string): string | undefined;
}

const STATUSES: readonly SessionStatus[] = ["preread", "chunked", "read", "complete"];
const MOST_CHUNKS = 999;

/** A session that is missing, damaged or out of bounds must not hide the others. */
function ifReadable<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (systemCodeOf(error) || error instanceof SyntaxError || error instanceof NarrativeError) return undefined;
    throw error;
  }
}

const textOr = <T>(value: unknown, otherwise: T): string | T =>
  typeof value === "string" && value ? value : otherwise;
const countOf = (value: unknown): number => Math.min(MOST_CHUNKS, Math.max(0, Math.trunc(Number(value)) || 0));

function sessionIn(folder: string, id: string, resolve: (path: string) => string): SkillSession | undefined {
  const read = (name: string): string | undefined =>
    ifReadable(() =>
      readFileSync(resolve(join(folder, name)), "utf8")
        .replace(/^\uFEFF/, "")
        .replaceAll("\r\n", "\n"),
    );
  const record: Record<string, unknown> | undefined = ifReadable(() => JSON.parse(read("session.json") ?? ""));
  if (!record) return undefined;
  return {
    id,
    folder,
    title: textOr(record.source_filename, id),
    lens: textOr(record.lens, null),
    status: STATUSES.find((status) => status === record.status) ?? "preread",
    chunksRead: countOf(record.current_chunk),
    chunks: countOf(record.total_chunks),
    createdAt: textOr(record.created_at, ""),
    read,
  };
}

/** `resolve` refuses a path that the caller may not read. */
export function skillSessions(workspaces: readonly string[], resolve: (path: string) => string): SkillSession[] {
  return [...new Set(workspaces)].flatMap((workspace) => {
    const root = join(workspace, "memory", "sequential_read");
    return (ifReadable(() => readdirSync(root)) ?? []).flatMap((id) => sessionIn(join(root, id), id, resolve) ?? []);
  });
}

/** The text that a session was made from, as far as its chunks are there. */
export function skillText({ chunks, read }: SkillSession): string {
  return Array.from({ length: chunks }, (_, index) => read(`chunks/${padded(index + 1)}.md`) ?? "").join("\n");
}
