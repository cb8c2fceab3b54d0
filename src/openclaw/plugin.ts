import type { Command } from "commander";
import { definePluginEntry, type OpenClawPluginDefinition } from "openclaw/plugin-sdk/plugin-entry";
import { rememberAttachments } from "./attachments.ts";
import { registerButtons } from "./buttons.ts";
import { registerChatCommands } from "./chat-commands.ts";
import { listenToCron } from "./cron.ts";
import { registerGuard } from "./guard.ts";
import { CLI_COMMAND, PLUGIN } from "./manifest.ts";
import { registerMemoryCorpus } from "./memory-corpus.ts";
import { registerNoteWatcher } from "./note-watcher.ts";
import { registerPageRoute } from "./page-route.ts";
import { registerService } from "./service.ts";
import { registerTools } from "./tools.ts";

// The host calls `register` in several copies and modes, so it only declares things.
const plugin: OpenClawPluginDefinition = definePluginEntry({
  ...PLUGIN,
  register(api) {
    api.registerCli(async ({ program }) => (await import("./cli.ts")).mountInHost(api, program as Command), {
      descriptors: [CLI_COMMAND],
    });
    if (api.registrationMode === "cli-metadata") return;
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
