import type { Horizon } from "../book/position.ts";
import { count } from "../wording.ts";
import { chaptersLabel, type EngagementPoint } from "./chart.ts";
import { type Entry, mostTelling, type Score } from "./ledger.ts";
import {
  asText,
  engagementSection,
  ledgerSection,
  reflectionSections,
  type Section,
  synthesisSections,
} from "./pages.ts";
import type { SynthesisReply } from "./replies.ts";
import type { SessionStatus } from "./session.ts";
import type { Step } from "./step.ts";

/** What can be told of a session without spoiling its book. */
export interface SessionSummary {
  session: string;
  /** Null for a session of the `sequential-read` skill. */
  book: string | null;
  title: string;
  lens: string | null;
  mind: string | null;
  status: SessionStatus;
  chunksRead: number;
  chunks: number;
  createdAt: string;
  /** The absolute path of the session's folder. */
  path: string;
  /** The job that is reading it now. */
  job: string | null;
}

/** A session as one reader may see it: nothing in it was written after a chunk that ends past the horizon. */
export interface SessionReport extends SessionSummary {
  horizon: Horizon;
  /** Markdown. Null until it is written, and while the end of the book is past the horizon. */
  synthesis: string | null;
  /** The parts of the synthesis, as plain text. */
  synthesisParts: SynthesisReply | null;
  /** The one asked for, else the latest in view. */
  reflection: Step | null;
  ledger: Entry[];
  score: Score;
  engagement: EngagementPoint[];
}

export interface Focus {
  chunk?: number;
  ledger?: boolean;
}

const ENTRIES_IN_CHAT = 6;

export function describeSummary({ title, lens, status, chunksRead, chunks, job, book }: SessionSummary): string {
  const all = count(chunks, "chunk");
  const progress = status === "complete" ? `read in ${all}` : `${chunksRead} of ${all} read`;
  const state = status === "complete" ? "" : job ? ", reading now" : ", not running";
  return `${title}: ${progress}${state}. Lens: ${lens ?? "none"}.${book ? "" : " From the sequential-read skill."}`;
}

function horizonNotice({ horizon, engagement, chunksRead, session }: SessionReport): string | undefined {
  if (engagement.length === chunksRead) return undefined;
  const shown = engagement.length ? `this stops after chunk ${engagement.length}` : "no reflection can be shown yet";
  return `You are at ${horizon.label}, so ${shown}. For the rest, with spoilers: /sequential-read show ${session} --upto end`;
}

function sectionsOf(report: SessionReport, focus: Focus): Section[] {
  const { synthesisParts, reflection, ledger, score, engagement } = report;
  if (!reflection) return [];
  if (focus.ledger) return [ledgerSection(ledger, score)];
  const title = { heading: `Chunk ${reflection.chunk}, ${chaptersLabel(...reflection.chapters)}` };
  const latest = [title, ...reflectionSections(reflection, ledger)];
  if (focus.chunk) return latest;
  const telling = mostTelling(ledger, ENTRIES_IN_CHAT);
  return [
    ...(synthesisParts ? synthesisSections(synthesisParts) : latest),
    ledgerSection(telling, score, ledger.length - telling.length),
    engagementSection(engagement),
  ];
}

export function renderReport(report: SessionReport, focus: Focus = {}): string {
  const heading = `${describeSummary(report)}\nSession ${report.session}, in ${report.path}`;
  return [heading, horizonNotice(report), asText(sectionsOf(report, focus))].filter(Boolean).join("\n\n");
}
