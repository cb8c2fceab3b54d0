/** Who is asking, and through which door. */
export interface Caller {
  door: "library" | "cli" | "tool" | "chat";
  /** Whose bookmarks apply: `local`, or channel and sender. */
  reader: string;
  /** Who is speaking, when `reader` is a group that reads together. */
  member?: string;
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
