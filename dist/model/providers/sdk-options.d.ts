/** Retries and timeouts are ours, the same for every provider. An SDK's log would hold the book's text. */
export declare const SDK_OPTIONS: {
    readonly maxRetries: 0;
    readonly timeout: number;
    readonly logLevel: "off";
};
