import { Type } from "@sinclair/typebox";
import { auditSettings } from "../audit/settings.js";
import { guardSettings } from "../guard/settings.js";
import { BudgetSchema, ModelSettingSchema } from "../model/settings.js";
import { pacingSettings } from "../pacing/settings.js";
import { readingSettings } from "../reading/settings.js";
import { EmbeddingsSetting } from "../search/embeddings-setting.js";
import { similaritySettings } from "../similarity/settings.js";
import { wikiSettings } from "../wiki/settings.js";
/** The plugin's configuration, and the library's options. The manifest's schema and hints are made from it. */
export const SettingsSchema = Type.Object({
    vault: Type.Optional(Type.String({
        minLength: 1,
        title: "Vault folder",
        description: "Where books and notes are kept, relative to the agent's workspace. Default: narrative.",
    })),
    model: Type.Optional(ModelSettingSchema),
    budget: Type.Optional(BudgetSchema),
    embeddings: Type.Optional(EmbeddingsSetting),
    libraryFolders: Type.Optional(Type.Array(Type.String({ minLength: 1 }), {
        title: "Library folders",
        description: "Folders that books may be imported from in chat, besides the workspace and attached files.",
    })),
    ...readingSettings,
    ...pacingSettings,
    ...auditSettings,
    ...similaritySettings,
    ...guardSettings,
    ...wikiSettings,
}, { additionalProperties: false });
