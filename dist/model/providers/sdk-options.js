const LONGER_THAN_ANY_TIMEOUT_MS = 2 * 60 * 60 * 1000;
/** Retries and timeouts are ours, the same for every provider. An SDK's log would hold the book's text. */
export const SDK_OPTIONS = { maxRetries: 0, timeout: LONGER_THAN_ANY_TIMEOUT_MS, logLevel: "off" };
