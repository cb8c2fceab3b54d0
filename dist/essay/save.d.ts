import type { Vault } from "../vault/vault.ts";
import type { Essay } from "./essay.ts";
/** Never writes over another essay, or over one that its owner has edited: it takes the next free number. */
export declare function saveEssay(vault: Vault, essay: Essay, markdown: string, details: {
    theme: string;
}): {
    markdown: string;
    html: string;
};
