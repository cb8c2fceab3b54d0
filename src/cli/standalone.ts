import { modelFromEnvironment } from "../model/settings.ts";
import type { Engine } from "../operations/engine.ts";
import { absolutePath } from "../operations/paths.ts";
import type { CommonFlags } from "./commands.ts";

/** Outside OpenClaw there is no host, and settings come from flags and the environment. */
export async function openStandalone(flags: CommonFlags): Promise<Engine> {
  const { Engine } = await import("../operations/engine.ts");
  const vault = absolutePath(process.cwd(), flags.vault ?? (process.env.NARRATIVE_VAULT || "narrative"));
  return new Engine({ vault, settings: { model: flags.model ? modelFromEnvironment() : "none" } });
}
