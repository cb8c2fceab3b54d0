import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

export interface Figure {
  name: string;
  value: number;
  unit: string;
  most?: number;
  least?: number;
}

/** The novel that this measure was started on. */
export const NOVEL = process.argv[2] ?? "";

export function report(name: string, value: number, unit: string, bar: Pick<Figure, "most" | "least"> = {}): void {
  console.log(JSON.stringify({ name, value, unit, ...bar } satisfies Figure));
}

export async function timed<T>(work: () => T | Promise<T>): Promise<{ ms: number; value: T }> {
  const start = performance.now();
  const value = await work();
  return { ms: performance.now() - start, value };
}

export function percentile(values: readonly number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil(values.length * share) - 1] ?? Number.NaN;
}

export const peakMegabytes = (): number => process.resourceUsage().maxRSS / 1024;

/** A folder that is removed when the process ends. */
export function scratch(): string {
  const folder = mkdtempSync(join(tmpdir(), "narrative-bench-"));
  process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
