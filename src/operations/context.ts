import type { Vault } from "../vault/vault.ts";
import type { Host } from "./host.ts";
import type { Settings } from "./settings.ts";

/** Who is asking, and through which door. */
export interface Caller {
  door: "library" | "cli" | "tool" | "chat";
  /** Whose bookmarks apply: `local`, or channel and sender. */
  reader: string;
  /** The operator of the gateway, or whoever sits at the terminal. */
  owner: boolean;
  /** Relative paths start here. */
  folder: string;
  /** The only folders that files may be read from. Left out, anything the process can read. */
  readable?: readonly string[];
  /** The chat that later results go to. */
  route?: Route;
}

export interface Route {
  channel: string;
  to: string;
  accountId?: string;
  threadId?: string | number;
}

export interface Progress {
  /** What is being done, such as "Indexing". Never words of the book. */
  step: string;
  done?: number;
  total?: number;
}

/** What lasts as long as the vault is open. */
export interface Services {
  vault: Vault;
  settings: Settings;
  /** Present inside OpenClaw. */
  host?: Host;
  now(): Date;
}

export interface Resource {
  close?(): void | Promise<void>;
}

/** What one run of an operation works with. */
export interface Context extends Services {
  caller: Caller;
  signal: AbortSignal;
  progress(update: Progress): void;
  /** Opens a resource on first use, shares it between runs, and closes it with the vault. `open` is the key. */
  use<T extends Resource>(open: (services: Services) => Promise<T>): Promise<T>;
}
