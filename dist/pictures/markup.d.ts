/** Text that stays text in HTML, SVG and XML, between tags or in a quoted attribute. */
export declare function escapeMarkup(text: string): string;
