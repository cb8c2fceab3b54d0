import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

const OFF_THE_NETWORK = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

const executablePath = (process.env.PATH ?? "")
  .split(delimiter)
  .flatMap((folder) => ["chromium", "chromium-browser", "google-chrome"].map((name) => join(folder, name)))
  .find(existsSync);

/** True where tests that need a browser may be skipped. */
export const withoutChromium = !executablePath && !process.env.CI;

export function launchChromium() {
  if (!executablePath) throw new Error("Chromium is not on PATH, and CI must have it.");
  return chromium.launch({ executablePath, args: OFF_THE_NETWORK });
}
