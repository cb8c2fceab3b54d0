// XML 1.0 cannot hold these at all, not even as references.
const FORBIDDEN = /[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;
/** Text that stays text in HTML, SVG and XML, between tags or in a quoted attribute. */
export function escapeMarkup(text) {
    return text.replace(FORBIDDEN, "\ufffd").replace(/[<>&"'\r]/g, (mark) => `&#${mark.charCodeAt(0)};`);
}
