import { messageOf, NarrativeError } from "../errors.js";
import { clip } from "../wording.js";
import { canonicalName, commandsOf, isRecord } from "./calls.js";
import { wildcard } from "./globs.js";
const URL_IN_COMMAND = /\b[a-z][a-z\d+.-]{1,20}:\/\/[^\s"'<>`|;)]+/gi;
const WHOLE_URL = /^\s*[a-z][a-z\d+.-]{1,20}:\/\/\S+\s*$/i;
/** A URL in what these write is text, and is not fetched. */
const WRITING_TOOLS = ["write", "edit", "apply_patch"];
const MOST_DEPTH = 4;
const GIVE_UP = "Do not try another way to do the same; tell the user that it is not allowed here.";
function compile(setting, settings) {
    return (settings[setting] ?? []).map((pattern, at) => {
        try {
            return new RegExp(pattern, "im");
        }
        catch (cause) {
            const reason = `The setting guard.${setting}[${at}] is not a regular expression (${clip(messageOf(cause), 160)}).`;
            throw new NarrativeError("invalid_input", reason, "Correct it; a sign such as ( or * needs a backslash.", {
                cause,
            });
        }
    });
}
function urlsIn(value, depth = 0) {
    if (typeof value === "string")
        return WHOLE_URL.test(value) ? [value.trim()] : [];
    const inner = isRecord(value) || Array.isArray(value) ? Object.values(value) : [];
    return depth < MOST_DEPTH ? inner.flatMap((item) => urlsIn(item, depth + 1)) : [];
}
/** As written, and as a client would send it: with the host in its plain form, and no user name before it. */
function formsOf(written) {
    const url = URL.parse(written);
    if (!url)
        return [written];
    Object.assign(url, { username: "", password: "", hostname: url.hostname.replace(/\.$/, "") });
    return [written, url.href];
}
/** The operator's own rules. Making them checks every pattern. */
export class OperatorRules {
    #tools;
    #commands;
    #urls;
    #maxExecSeconds;
    constructor(settings = {}) {
        this.#tools = (settings.blockedTools ?? []).map((name) => wildcard(canonicalName(name)));
        this.#commands = compile("blockedCommands", settings);
        this.#urls = compile("blockedUrls", settings);
        this.#maxExecSeconds = settings.maxExecSeconds;
    }
    objectionsTo(call) {
        if (this.#tools.some((name) => name.test(call.tool))) {
            return [{ rule: "tool", reason: `The operator has blocked the tool ${call.tool}.`, remedy: GIVE_UP }];
        }
        const commands = commandsOf(call);
        const command = this.#commands.findIndex((pattern) => commands.some((text) => pattern.test(text)));
        if (command >= 0) {
            const reason = `The operator has blocked this command (guard.blockedCommands[${command}]).`;
            return [{ rule: "command", reason, remedy: GIVE_UP }];
        }
        if (!this.#urls.length || WRITING_TOOLS.includes(call.tool))
            return [];
        const urls = [...urlsIn(call.params), ...commands.flatMap((text) => text.match(URL_IN_COMMAND) ?? [])];
        const forms = urls.flatMap(formsOf);
        const url = this.#urls.findIndex((pattern) => forms.some((form) => pattern.test(form)));
        const reason = `The operator has blocked this address (guard.blockedUrls[${url}]).`;
        return url < 0 ? [] : [{ rule: "url", reason, remedy: GIVE_UP }];
    }
    /** The `timeoutSeconds` that an `exec` gets in place of its own, or of `usual` when it has none. To the host, 0 means for ever. */
    loweredTimeout({ tool, params }, usual = 0) {
        const most = this.#maxExecSeconds;
        const asked = Number(params.timeoutSeconds ?? usual);
        return tool !== "exec" || most === undefined || (asked > 0 && asked <= most) ? undefined : most;
    }
}
