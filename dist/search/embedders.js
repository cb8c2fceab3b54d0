import { hostedEmbedder } from "./embedder.js";
import { openAiEmbedder } from "./embedder-openai.js";
import { embedText } from "./token-table.js";
const builtinEmbedder = {
    identity: "builtin:1",
    weight: 0.1,
    batch: 1024,
    speaks: (language) => language === "en",
    embed: async (texts) => texts.map(embedText),
};
const NO_HOST = {
    identity: "none",
    embed: () => Promise.reject(new Error("OpenClaw's embeddings are not available here")),
};
/** Text leaves the machine only when the setting says so: a key in the environment is not enough. */
export function embedderFor(setting, host = NO_HOST) {
    if (setting?.provider === "openai")
        return openAiEmbedder(setting);
    if (setting?.provider === "host")
        return hostedEmbedder(`host:${host.identity}`, host.embed);
    return builtinEmbedder;
}
