var __rewriteRelativeImportExtension = (this && this.__rewriteRelativeImportExtension) || function (path, preserveJsx, extraExtensions, ignoreCase) {
    if (typeof path === "string" && /^\.\.?\//.test(path)) {
        if (extraExtensions) {
            for (var extension in extraExtensions) {
                var suffix = path.slice(-extension.length);
                if (suffix === extension || ignoreCase && suffix.toLowerCase() === extension.toLowerCase()) {
                    var output = extraExtensions[extension];
                    return output === extension ? path : path.slice(0, -extension.length) + output;
                }
            }
        }
        return path.replace(/\.(tsx)$|((?:\.d)?)((?:\.[^./]+?)?)\.([cm]?)ts$/i, function (m, tsx, d, ext, cm) {
            return tsx ? preserveJsx ? ".jsx" : ".js" : d && (!ext || !cm) ? m : (d + ext + "." + cm.toLowerCase() + "js");
        });
    }
    return path;
};
import { configOf } from "./places.js";
// The host has no public call for embeddings. This module is private and untyped, so a failure must stay harmless:
// search then says so and goes on with keywords.
const PRIVATE_MODULE = "openclaw/plugin-sdk/embedding-providers";
function nameIn(config) {
    const { provider, model = "default" } = config.memory?.search ?? {};
    return provider && provider !== "none" ? `${provider}/${model}` : undefined;
}
async function connect(config) {
    const { provider: id = "", model, remote } = config.memory?.search ?? {};
    const { getEmbeddingProvider } = await import(__rewriteRelativeImportExtension(PRIVATE_MODULE));
    const created = await getEmbeddingProvider(id, config)?.create({ config, provider: id, model, remote });
    if (!created?.provider)
        throw new Error(`OpenClaw has no embedding provider "${id}"`);
    return created.provider;
}
export function hostEmbeddings(api) {
    let connected;
    return {
        embedderName: async () => nameIn(configOf(api)),
        async embed({ texts, kind }, signal) {
            const config = configOf(api);
            if (connected?.config !== config)
                connected = { config, provider: await connect(config) };
            return connected.provider.embedBatch(texts, { inputType: kind, signal });
        },
    };
}
