import { definePluginEntry } from "openclaw/plugin-sdk/plugin-entry";
import { rememberAttachments } from "./attachments.js";
import { registerButtons } from "./buttons.js";
import { registerChatCommands } from "./chat-commands.js";
import { listenToCron } from "./cron.js";
import { registerGuard } from "./guard.js";
import { CLI_COMMAND, PLUGIN } from "./manifest.js";
import { registerMemoryCorpus } from "./memory-corpus.js";
import { registerNoteWatcher } from "./note-watcher.js";
import { registerPageRoute } from "./page-route.js";
import { registerService } from "./service.js";
import { registerTools } from "./tools.js";
// The host calls `register` in several copies and modes, so it only declares things.
const plugin = definePluginEntry({
    ...PLUGIN,
    register(api) {
        api.registerCli(async ({ program }) => (await import("./cli.js")).mountInHost(api, program), {
            descriptors: [CLI_COMMAND],
        });
        if (api.registrationMode === "cli-metadata")
            return;
        registerGuard(api);
        registerTools(api);
        registerChatCommands(api);
        registerButtons(api);
        rememberAttachments(api);
        listenToCron(api);
        registerPageRoute(api);
        registerMemoryCorpus(api);
        registerService(api);
        registerNoteWatcher(api);
    },
});
export default plugin;
