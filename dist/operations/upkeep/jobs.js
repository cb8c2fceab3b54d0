import { Type } from "@sinclair/typebox";
import { NarrativeError } from "../../errors.js";
import { isActive, listJobs, noSuchJob, readJob } from "../../jobs/job.js";
import { describeJob } from "../../jobs/notice.js";
import { inputOf } from "../fields.js";
import { defineOperation } from "../operation.js";
const JOBS_LISTED = 20;
export function summarizeJob({ id, title, operation, status, progress, error, updatedAt }) {
    return { id, title, operation, status, progress, error, updatedAt };
}
const visibleTo = ({ caller }, job) => caller.owner || job.caller.reader === caller.reader;
/** The job with this id or, with none given, the only one that the action can mean. */
function chooseJob(context, id, fits) {
    if (id !== undefined) {
        const job = readJob(context.vault, id);
        if (!visibleTo(context, job))
            throw noSuchJob(id);
        return job;
    }
    const [only, ...others] = listJobs(context.vault).filter((job) => visibleTo(context, job) && fits(job));
    if (only && !others.length)
        return only;
    if (!only)
        throw new NarrativeError("not_found", "There is no job that this could mean.", 'Use "jobs" to list them.');
    throw new NarrativeError("ambiguous", "Several jobs fit.", 'Give the id of one; "jobs" lists them.');
}
async function act(context, action, id) {
    const queue = await context.jobs();
    if (action === "show")
        return queue.inspect(chooseJob(context, id, () => true));
    if (action === "cancel")
        return queue.cancel(chooseJob(context, id, isActive).id);
    const job = chooseJob(context, id, ({ status }) => status !== "done");
    return job.status === "done" ? job : context.startJob(job);
}
const jobs = defineOperation({
    name: "jobs",
    description: "List long-running jobs with their progress, or show, cancel or resume one. A resumed job goes on from its last finished step, with a fresh budget.",
    input: inputOf({
        action: Type.Optional(Type.Union([Type.Literal("list"), Type.Literal("show"), Type.Literal("cancel"), Type.Literal("resume")], {
            description: "What to do. Default: list",
        })),
        id: Type.Optional(Type.String({ minLength: 1, description: "The job. May be left out when only one fits" })),
    }),
    positional: ["action", "id"],
    examples: ["jobs", "jobs cancel analyze-3f9a01c2", "jobs resume"],
    tool: true,
    async run({ id, action = id ? "show" : "list" }, context) {
        if (action !== "list") {
            const job = await act(context, action, id);
            // Its text was made for another reader's horizon.
            const text = job.caller.reader === context.caller.reader ? job.report?.text : undefined;
            return { jobs: [{ ...summarizeJob(job), text }] };
        }
        const queue = await context.jobs();
        const visible = listJobs(context.vault).filter((job) => visibleTo(context, job));
        return { jobs: visible.slice(0, JOBS_LISTED).map((job) => summarizeJob(queue.inspect(job))) };
    },
    render: (result) => result.jobs
        .map((job) => [describeJob(job), job.error && `  ${job.error.message}`, job.text && `\n${job.text}`]
        .filter(Boolean)
        .join("\n"))
        .join("\n") || "There are no jobs.",
    exitCode: (result, { action }) => (action === "resume" && result.jobs[0]?.error ? 1 : 0),
});
export const jobsOperations = [jobs];
