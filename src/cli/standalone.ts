import type { Engine } from "../operations/engine.ts";
import { absolutePath } from "../operations/paths.ts";
import type { CommonFlags } from "./commands.ts";

export function standaloneVault(given?: string): string {
  return absolutePath(process.cwd(), given ?? (process.env.NARRATIVE_VAULT || "narrative"));
}

/** Outside OpenClaw there is no host, and settings come from flags and the environment. */
export async function openStandalone(flags: CommonFlags): Promise<Engine> {
  const { Engine } = await import("../operations/engine.ts");
  const { modelFromEnvironment } = await import("../model/settings.ts");
  const model = flags.model ? modelFromEnvironment() : "none";
  return new Engine({ vault: standaloneVault(flags.vault), settings: { model } });
}
