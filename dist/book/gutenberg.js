const START = /\*{3} ?START OF (?:TH(?:E|IS) )?PROJECT GUTENBERG[^*]{0,300}(?:\*{3})?/i;
const SMALL_PRINT_END = /END\*? ?THE SMALL PRINT!(?:.{0,120}?END\*?|[^\n]{0,120})/s;
const END = /(?:\*{3} ?|^)END OF (?:TH(?:E|IS) )?PROJECT GUTENBERG|^THE FULL PROJECT GUTENBERG\S* LICENSE|\*{3} ?START: FULL LICENSE/im;
const CREDIT = /^(?:Produced by|(?:This )?e-?(?:text|book) (?:was )?(?:prepared|produced)|Transcribed from|Note: Project Gutenberg)/i;
const BANNER = /Project Gutenberg(?:'s| e-?(?:book|text)(?: of|,)) (.{1,150}?),? by ([^*\n]{1,80})/i;
/** Old files put their small print at either end. With less than this after it, it is at the back. */
const SHORTEST_BOOK = 500;
const LANGUAGE_NAMES = new Intl.DisplayNames("en", { type: "language" });
const NAMED_LANGUAGES = "en fr de es it pt nl fi sv da no pl cs hu el la eo ca tl ru zh ja".split(" ");
function fieldsIn(boilerplate) {
    const field = (name) => new RegExp(`^${name}: ?(.+?)(?= (?:Author|Release|Translator|Illustrator)[ \\w]*:|$)`, "m").exec(boilerplate)?.[1];
    const language = NAMED_LANGUAGES.find((code) => LANGUAGE_NAMES.of(code) === field("Language"));
    return { title: field("Title"), author: field("Authors?"), language };
}
const indexOfMark = (blocks, mark) => blocks.findIndex(({ text }) => mark.test(text));
const keeping = (block, text = "") => block && text.trim() ? [{ ...block, text: text.trim() }] : [];
function splitOffHeader(blocks) {
    const mark = indexOfMark(blocks, START) < 0 ? SMALL_PRINT_END : START;
    const at = indexOfMark(blocks, mark);
    if (at < 0)
        return [[], blocks];
    const rest = [...keeping(blocks[at], blocks[at]?.text.split(mark)[1]), ...blocks.slice(at + 1)];
    const remaining = rest.reduce((total, { text }) => total + text.length, 0);
    if (mark === SMALL_PRINT_END && remaining < SHORTEST_BOOK)
        return [[], blocks];
    return [blocks.slice(0, at + 1), rest.filter(({ text }, index) => index > 2 || !CREDIT.test(text))];
}
/** Takes off Project Gutenberg's header, credits and licence, old style or new, and keeps what they say of the book. */
export function withoutGutenberg(draft) {
    const [header, rest] = splitOffHeader(draft.blocks);
    const end = indexOfMark(rest, END);
    const blocks = end < 0 ? rest : [...rest.slice(0, end), ...keeping(rest[end], rest[end]?.text.split(END)[0])];
    const boilerplate = [...header, ...rest.slice(end, end + 1)].map(({ text }) => text.slice(0, 5000)).join("\n");
    const { title, author, language } = fieldsIn(boilerplate);
    // The banner abbreviates, so it counts for less than the book's own title page.
    const [, shortTitle, shortAuthor] = BANNER.exec(boilerplate) ?? [];
    return {
        ...draft,
        blocks,
        banner: { title: shortTitle, author: shortAuthor },
        title: title ?? draft.title,
        author: author ?? draft.author,
        language: language ?? draft.language,
    };
}
