import { listAgentIds } from "openclaw/plugin-sdk/agent-scope-runtime";
import { messageOf, NarrativeError } from "../errors.js";
import { clip } from "../wording.js";
import { configOf, vaultIn, workspaceOf } from "./places.js";
import { shared } from "./shared.js";
const JOBS_A_PAGE = 200;
// The job does nothing but fire. It calls no tool, so there is none that anyone else could call to make a tick.
const scriptFor = (reader) => `// narrative reader ${encodeURIComponent(reader)}\nreturn {};`;
/** The reader that a job keeps time for, if it is one of this plugin's. */
function readerOf({ payload }) {
    const script = payload && "script" in payload ? String(payload.script) : "";
    const [, reader] = /^\/\/ narrative reader (\S+)$/m.exec(script) ?? [];
    return reader && decodeURIComponent(reader);
}
async function callGateway(method, params) {
    const { callGatewayFromCli } = await import("openclaw/plugin-sdk/gateway-runtime");
    return callGatewayFromCli(`cron.${method}`, { json: true }, params);
}
/** For `openclaw narrative`, which runs in a process of its own. */
const throughGateway = {
    add: (job) => callGateway("add", job),
    isEnabled: async () => (await callGateway("status", {})).enabled !== false,
    remove: (id) => callGateway("remove", { id }),
    async list(options) {
        const jobs = [];
        for (let more = true; more;) {
            const page = await callGateway("list", { ...options, limit: JOBS_A_PAGE, offset: jobs.length });
            jobs.push(...page.jobs);
            more = page.hasMore === true;
        }
        return jobs;
    },
};
async function withScheduler(work) {
    try {
        return await work(shared().scheduler?.() ?? throughGateway);
    }
    catch (error) {
        throw new NarrativeError("host_failed", `OpenClaw's cron did not answer as asked (${clip(messageOf(error), 160)}).`, "Check that the gateway is running, and that cron.triggers.enabled is not false.");
    }
}
function agentsOf(api, vault) {
    const agents = listAgentIds(configOf(api)).filter((agentId) => vaultIn(api, workspaceOf(api, agentId)) === vault);
    if (agents.length)
        return agents;
    throw new NarrativeError("unsupported", `The gateway delivers only from an agent's vault, and ${vault} is none.`, "Leave --vault out, or name an agent's vault.");
}
function declarationOf({ key, name, reader, cron, timeZone, enabled }, agentId) {
    return {
        declarationKey: `narrative:${key}`,
        agentId,
        name,
        description: `Tells the narrative plugin when a portion is due for ${reader}. Change it with /read-schedule.`,
        enabled,
        schedule: { kind: "cron", expr: cron, tz: timeZone, staggerMs: 0 },
        sessionTarget: "isolated",
        wakeMode: "now",
        payload: { kind: "script", script: scriptFor(reader), toolsAllow: [] },
        delivery: { mode: "none" },
    };
}
function ownJob(job) {
    const reader = readerOf(job);
    const { expr: cron = "", tz: timeZone = "" } = job.schedule?.kind === "cron" ? job.schedule : {};
    return reader ? [{ id: job.id, reader, cron, timeZone, enabled: job.enabled !== false }] : [];
}
export function hostCron(api) {
    return {
        async putCronJob(request) {
            if (request.enabled && (await withScheduler(async (scheduler) => scheduler.isEnabled?.())) === false) {
                throw new NarrativeError("unsupported", "OpenClaw's cron is switched off.", "Set cron.enabled to true, and try again.");
            }
            // The declared type knows neither scripts nor delivery.
            const job = declarationOf(request, agentsOf(api, request.vault)[0]);
            const added = (await withScheduler((scheduler) => scheduler.add(job)));
            return (added.job ?? added).id;
        },
        removeCronJob: async (id) => void (await withScheduler((scheduler) => scheduler.remove(id))),
        async listCronJobs(vault) {
            const agents = agentsOf(api, vault);
            const jobs = await withScheduler((scheduler) => scheduler.list({ includeDisabled: true }));
            return jobs.filter(({ agentId }) => !agentId || agents.includes(agentId)).flatMap(ownJob);
        },
    };
}
/** A job that was overdue may fire before the service has started, so ticks wait where the service finds them. */
export function listenToCron(api) {
    api.on("cron_changed", ({ action, job, jobId, runAtMs }) => {
        const reader = action === "finished" && job && readerOf(job);
        if (!reader)
            return;
        const workspace = workspaceOf(api, job.agentId);
        shared().ticks.push({ workspace, tick: { reader, jobId, firedAt: runAtMs ?? Date.now() } });
        shared().runtime?.deliverPortions(workspace);
    });
}
