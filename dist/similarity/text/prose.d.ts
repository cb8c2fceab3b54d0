import type { Vault } from "../../vault/vault.ts";
import type { Story } from "../story.ts";
import type { Encoder } from "./encoder.ts";
import type { Prose } from "./profile.ts";
/** Each passage is a list of English sentences. */
export declare function encodeProse(passages: string[][], encoder: Encoder, names?: ReadonlySet<string>): Promise<Prose>;
export declare function proseOf(vault: Vault, story: Story, encoder: Encoder): Promise<Prose>;
