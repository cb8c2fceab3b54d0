import { listOf } from "../wording.js";
/** Hiding some of the tools takes their names, and so is taken to be meant. */
function problemOf({ agent, setting, tools, all, remedy }) {
    const message = `${setting} hides ${all ? "all of this plugin's tools" : listOf(tools)} from the agent "${agent}".`;
    return { severity: all ? "warning" : "info", message, fixHint: remedy };
}
export const toolsCheck = {
    id: "host/tools",
    async run({ host, vault }) {
        return host ? (await host.hiddenTools(vault.root)).map(problemOf) : { skipped: 'needs "openclaw narrative"' };
    },
};
