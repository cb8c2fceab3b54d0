import { absolutePath } from "../operations/paths.js";
export function standaloneVault(given) {
    return absolutePath(process.cwd(), given ?? (process.env.NARRATIVE_VAULT || "narrative"));
}
/** Outside OpenClaw there is no host, and settings come from flags and the environment. */
export async function openStandalone(flags) {
    const { Engine } = await import("../operations/engine.js");
    const { modelFromEnvironment } = await import("../model/settings.js");
    const model = flags.model ? modelFromEnvironment() : "none";
    return new Engine({ vault: standaloneVault(flags.vault), settings: { model } });
}
