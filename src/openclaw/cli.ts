import type { Command } from "commander";
import type { OpenClawPluginApi } from "openclaw/plugin-sdk/plugin-entry";
import { type CommonFlags, mountCommands } from "../cli/commands.ts";
import { Engine } from "../operations/engine.ts";
import { absolutePath } from "../operations/paths.ts";
import { hostOf } from "./host.ts";
import { CLI_COMMAND } from "./manifest.ts";
import { settingsOf, vaultIn, workspaceOf } from "./places.ts";

/** `openclaw narrative` uses the agent's vault, the plugin's settings and the host's model. */
export function mountInHost(api: OpenClawPluginApi, program: Command): void {
  mountCommands(program.command(CLI_COMMAND.name).description(CLI_COMMAND.description), {
    program: "openclaw narrative",
    defaultVault: "the default agent's",
    async openEngine(flags: CommonFlags) {
      const vault = flags.vault ? absolutePath(process.cwd(), flags.vault) : vaultIn(api, workspaceOf(api));
      const settings = flags.model ? settingsOf(api) : { ...settingsOf(api), model: "none" as const };
      return new Engine({ vault, settings, host: hostOf(api) });
    },
  });
}
