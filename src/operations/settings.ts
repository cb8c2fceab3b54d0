import { type Static, Type } from "@sinclair/typebox";
import { auditSettings } from "../audit/settings.ts";
import { guardSettings } from "../guard/settings.ts";
import { BudgetSchema, ModelSettingSchema } from "../model/settings.ts";
import { pacingSettings } from "../pacing/settings.ts";
import { readingSettings } from "../reading/settings.ts";
import { EmbeddingsSetting } from "../search/embeddings-setting.ts";
import { similaritySettings } from "../similarity/settings.ts";
import { wikiSettings } from "../wiki/settings.ts";

/** The plugin's configuration, and the library's options. The manifest's schema and hints are made from it. */
export const SettingsSchema = Type.Object(
  {
    vault: Type.Optional(
      Type.String({
        minLength: 1,
        title: "Vault folder",
        description: "Where books and notes are kept, relative to the agent's workspace. Default: narrative.",
      }),
    ),
    model: Type.Optional(ModelSettingSchema),
    budget: Type.Optional(BudgetSchema),
    embeddings: Type.Optional(EmbeddingsSetting),
    libraryFolders: Type.Optional(
      Type.Array(Type.String({ minLength: 1 }), {
        title: "Library folders",
        description: "Folders that books may be imported from in chat, besides the workspace and attached files.",
      }),
    ),
    ...readingSettings,
    ...pacingSettings,
    ...auditSettings,
    ...similaritySettings,
    ...guardSettings,
    ...wikiSettings,
  },
  { additionalProperties: false },
);

export type Settings = Static<typeof SettingsSchema>;
