import { escapeMarkdown } from "../wording.js";
/** The host takes a line that begins so for an order to attach a file. */
const MEDIA_ORDER = /\b(media):/gi;
/** Telegram makes a link of an address as it is written, so a backslash would end up in it. */
const ADDRESS = /\bhttps?:\/\/[a-z\d-]+(?:\.[a-z\d-]+)+(?::\d+)?(?:\/[\w\-.~/?#&=%+]*[a-z\d/])?/;
/** Except in code, the host makes markup of tags and spoiler bars even when they are escaped, and Telegram calls an @name. */
const TELEGRAM_MARKUP = /(?:<(?=[a-z/])|\|{2,}|(?<!\w)@\w{3,})+/;
const TELEGRAM_SPECIAL = new RegExp(`(${ADDRESS.source}|${TELEGRAM_MARKUP.source})`, "i");
/** What Slack would take for emphasis, code, a quotation, an emoji, a link or a mention. It has no way to escape these. */
const SLACK_MARKUP = /(?<![\p{L}\p{N}])([*_~])[^\n]{1,2000}?\1|`[^`]*`|^>|:[a-z][\w+-]*:|<[!@#a-z]|@(?:channel|here|everyone)/imu;
const SLACK_SECTION = /[\s\S]{1,2900}$|[\s\S]{1450,2900}\n|[\s\S]{1,2900}\s|[\s\S]{1,1450}/gu;
const WORD_JOINER = "\u2060";
function escaped(text) {
    return escapeMarkdown(text).replace(MEDIA_ORDER, "$1\\:");
}
/** Indentation would be dropped or, from four spaces on, make a block of code with its backslashes showing. */
const keepingIndents = (markdown) => markdown.replace(/^[ \t]/gm, (space) => `&#${space.charCodeAt(0)};`);
function forTelegram(text) {
    const pieces = text.split(TELEGRAM_SPECIAL).map((piece, index) => {
        if (index % 2 === 0)
            return escaped(piece).replaceAll("\\`", "&#96;");
        return /^h/i.test(piece) ? piece : `\`${piece}\``;
    });
    return keepingIndents(pieces.join(""));
}
/** Plain-text blocks are shown as they are. Their text is also the notification's, where a mention must not be whole. */
function slackBlocks(text) {
    const sections = text.replace(/<(?=[!@#])/g, `<${WORD_JOINER}`).match(SLACK_SECTION) ?? [];
    return sections
        .filter((section) => section.trim())
        .map((section) => ({ type: "section", text: { type: "plain_text", text: section, emoji: false } }));
}
/** Plain text in the form that reaches this channel's readers unchanged. The host reads `text` as Markdown. */
export function literalText(channel, text) {
    if (channel === "telegram")
        return { text: forTelegram(text) };
    if (channel !== "slack")
        return { text: escaped(text) };
    if (SLACK_MARKUP.test(text))
        return { text: "", channelData: { slack: { blocks: slackBlocks(text) } } };
    return { text: keepingIndents(escaped(text)) };
}
