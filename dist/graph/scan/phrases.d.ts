export declare const WORD_END = "(?![A-Za-z\u00C0-\u017E-])";
export declare const WORD_START = "(?<![A-Za-z\u00C0-\u017E-]|['\u2019])";
/** "Mr. Bell", "poor Ann". */
export declare const NAMED: string;
/** "her", "Mr. Bell's". */
export declare const OWNER: string;
export declare const LEADING_OWNER: string;
/** "the old woman", "a wolf", "her youngest sister". */
export declare const DESCRIPTION: string;
export declare const SUBJECT: string;
export declare const OBJECT: string;
