export type Params = Record<string, unknown>;
export interface ToolCall {
    tool: string;
    params: Params;
}
/** `list` sees names only, `search` reads all that a folder holds, and `remove` takes all of it away. */
export type Access = "list" | "read" | "search" | "change" | "remove";
/** What a call would do to a path. */
export interface Touch {
    path: string;
    access: Access;
    /** The folders that were entered on the way, from the workspace on. */
    from?: readonly string[];
    /** True where a shell would expand `*` and `?` in it. */
    glob?: boolean;
}
export declare const TOOL_PREFIX = "narrative_";
export declare const WRAPPER = "tool_call";
export declare const isRecord: (value: unknown) => value is Params;
export declare const stringsIn: (value: unknown) => string[];
export declare function canonicalName(tool: string): string;
/** The call inside a `tool_call`, in any of the shapes that the host accepts. An id is `source:plugin:name`, or a name. */
export declare function unwrap({ tool, params }: ToolCall): ToolCall;
export declare function commandsOf({ tool, params }: ToolCall): string[];
/** The files that a call names in its arguments. Those in a shell command are found by `readCommand`. */
export declare function touchesOf({ tool, params }: ToolCall): Touch[];
