export interface LiteralText {
    text: string;
    channelData?: Record<string, unknown>;
}
/** Plain text in the form that reaches this channel's readers unchanged. The host reads `text` as Markdown. */
export declare function literalText(channel: string, text: string): LiteralText;
