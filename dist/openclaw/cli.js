import { mountCommands } from "../cli/commands.js";
import { Engine } from "../operations/engine.js";
import { absolutePath } from "../operations/paths.js";
import { hostOf } from "./host.js";
import { CLI_COMMAND } from "./manifest.js";
import { settingsOf, vaultIn, workspaceOf } from "./places.js";
/** `openclaw narrative` uses the agent's vault, the plugin's settings and the host's model. */
export function mountInHost(api, program) {
    mountCommands(program.command(CLI_COMMAND.name).description(CLI_COMMAND.description), {
        program: "openclaw narrative",
        defaultVault: "the default agent's",
        async openEngine(flags) {
            const vault = flags.vault ? absolutePath(process.cwd(), flags.vault) : vaultIn(api, workspaceOf(api));
            const settings = flags.model ? settingsOf(api) : { ...settingsOf(api), model: "none" };
            return new Engine({ vault, settings, host: hostOf(api) });
        },
    });
}
