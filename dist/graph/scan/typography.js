/**
 * The text with one way of marking speech and dashes, so that patterns need know no other.
 * Every character keeps its position.
 */
export function regularised(text) {
    return text.replace(/‘|(?<![^\s(—-])'(?=\p{L})|(?<=[,.;!?—-])['’](?!\p{L})|--/gu, (mark, index) => {
        if (mark === "--")
            return "——";
        return /\p{L}/u.test(text.charAt(index + 1)) ? "“" : "”";
    });
}
