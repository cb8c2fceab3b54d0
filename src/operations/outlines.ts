import { sections } from "./catalogue.ts";
import type { Outline } from "./outline.ts";

/**
 * The build replaces this module with its value, so that `--help` and the gateway's start load one file in place of
 * the three hundred behind the catalogue. It must export nothing else.
 */
export const outlines: readonly Outline[] = JSON.parse(
  JSON.stringify(
    Object.entries(sections).flatMap(([section, all]) => all.map((operation) => ({ ...operation, section }))),
  ),
);
