import { messageOf, NarrativeError, systemCodeOf } from "../errors.js";
import { clip } from "../wording.js";
import { ProviderFailure } from "./provider.js";
/** The request or its reply does not fit the model, though a smaller piece might. */
export class PieceTooLarge extends NarrativeError {
    constructor(reason) {
        super("model_failed", reason, "Work on a smaller piece, or choose a model with higher limits.");
    }
}
/** The model answered, twice, but not in a way that can be used. Other requests may still succeed. */
export class UnusableReply extends NarrativeError {
    constructor(reason) {
        super("model_failed", reason, "Run it again, or choose a stronger model.");
    }
}
export function refused(model, words) {
    const said = words.trim() ? ` (${clip(words, 160)})` : "";
    return new NarrativeError("model_refused", `${model} declined to answer${said}.`, "Try another model for this text.");
}
const NO_CREDIT = /insufficient_quota|credit balance|insufficient (credits|balance)/i;
const TOO_LONG = /context[ _](length|window|size)|prompt is too long|input token count|request too large/i;
/** Services disagree on statuses, so the words count too. */
export function kindOf(status, message) {
    if (status === 402 || NO_CREDIT.test(message))
        return "credit";
    if (status === 413 || TOO_LONG.test(message))
        return "too_long";
    if (status === 429)
        return "rate_limit";
    if (status === 408 || status === 409 || (status ?? 0) >= 500)
        return "server";
    if (/content[ _](filter|policy|management)|moderation/i.test(message))
        return "refused";
    if (status === 401 || status === 403 || /api[ _-]?key/i.test(message))
        return "key";
    if (status === 404 || status === 405 || /(unknown|invalid|not a valid) model/i.test(message))
        return "not_found";
    return status === undefined ? undefined : "rejected";
}
export function retryAfterMs(headers) {
    const milliseconds = Number.parseFloat(headers?.get("retry-after-ms") ?? "");
    if (milliseconds >= 0)
        return milliseconds;
    const value = headers?.get("retry-after");
    if (!value)
        return undefined;
    const wait = Number.isNaN(Number(value)) ? Date.parse(value) - Date.now() : Number(value) * 1000;
    return Number.isNaN(wait) ? undefined : Math.max(0, wait);
}
// Shorter keys are stand-ins such as "x", and hiding them would garble the message.
const SHORTEST_SECRET = 4;
/** Services echo keys, whole or half masked, in their complaints. */
export function withoutSecrets(text, apiKey = "") {
    return (apiKey.length < SHORTEST_SECRET ? text : text.replaceAll(apiKey, "[key]"))
        .replace(/\b(sk-|AIza)[\w*.-]{6,}/g, "[key]")
        .replace(/\b(Bearer |key=)[^\s"'&]+/g, "$1[key]");
}
function rootCause(error) {
    return error instanceof Error && error.cause ? rootCause(error.cause) : error;
}
/** Both SDKs give their errors a `status` and `headers` when the service answered. */
export function sdkFailure(error, apiKey) {
    if (error instanceof ProviderFailure)
        return error;
    const { status, headers, code } = error;
    if (status === undefined) {
        const cause = rootCause(error);
        return new ProviderFailure("unreachable", withoutSecrets(systemCodeOf(cause) ?? messageOf(cause), apiKey));
    }
    const message = withoutSecrets(messageOf(error), apiKey);
    const detail = /<(!doctype|html)/i.test(message) ? `${status}, a web page` : message;
    return new ProviderFailure(kindOf(status, `${detail} ${code}`) ?? "rejected", detail, retryAfterMs(headers));
}
export function notAnApi() {
    return new ProviderFailure("not_found", "the answer was not a model's reply");
}
const WORDING = {
    key: ["did not accept the API key", "Check model.apiKey, or the provider's key in the environment."],
    credit: ["has no credit left", "Add credit with the provider, then run it again."],
    not_found: ["was not found", "Check the model's name, and its baseUrl (most compatible endpoints end in /v1)."],
    rejected: ["rejected the request", "Check the model's name and settings, or try another model."],
    rate_limit: ["is rate-limited", "Run it again later, or lower model.concurrency."],
    server: ["kept failing", "Run it again later; replies so far are kept."],
    host: ["failed", "Check that the agent answers in chat, and see the gateway's log for the cause."],
    unreachable: ["cannot be reached", "Check the model's baseUrl and the network, and that the server is running."],
    timeout: ["did not answer in time", "Run it again, or raise model.timeoutSeconds."],
};
export function explain({ kind, message }, { name, place }) {
    if (kind === "refused")
        return refused(name, message);
    const detail = clip(message, 200).replace(/\.$/, "");
    if (kind === "too_long")
        return new PieceTooLarge(`The request is too long for ${name} (${detail}).`);
    const [what, remedy] = WORDING[kind];
    return new NarrativeError("model_failed", `${name} at ${place} ${what} (${detail}).`, remedy);
}
