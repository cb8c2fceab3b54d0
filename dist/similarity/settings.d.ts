export declare const similaritySettings: {};
