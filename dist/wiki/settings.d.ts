export declare const wikiSettings: {};
