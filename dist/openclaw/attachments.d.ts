import type { OpenClawPluginApi } from "openclaw/plugin-sdk/plugin-entry";
/** A command that captions a file is not told its path, but this hook fires just before it. */
export declare function rememberAttachments(api: OpenClawPluginApi): void;
export declare const hasAttachment: (reader: string) => boolean;
export declare function takeAttachment(reader: string): string | undefined;
