import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { isMatter } from "../../contracts/contract.js";
import { driftOf } from "../../contracts/drift.js";
import { isFile, refuseToReplace, writeWhole } from "../../contracts/files.js";
import { estimateInference, infer } from "../../contracts/infer.js";
import { contractIn } from "../../contracts/read.js";
import { assess } from "../../contracts/rules.js";
import { scenesOf } from "../../contracts/scene.js";
import { staleFindings } from "../../contracts/stale.js";
import { blankContract, syncContract } from "../../contracts/sync.js";
import { reportJson } from "../../contracts/text.js";
import { estimateVerification, findingsOn, verify } from "../../contracts/verify.js";
import { NarrativeError } from "../../errors.js";
import { isLocal } from "../../jobs/caller.js";
import { emptyUsage } from "../../model/usage.js";
import { readablePath } from "../paths.js";
import { requireModel } from "../spending.js";
import { comparisonOf, destinationOf, fingerprintOf, givenSource, homeOf, openDesk, place, saveDesk, } from "./desk.js";
import { ALL_RULES, isYaml, usesModel } from "./input.js";
const REPORT = /^\[\s*(?:\]|\{\s*"module_id")/;
function arcOf(entries) {
    return entries
        .filter((entry) => !isMatter(entry))
        .map(({ id, post_state: { threat_level, agency_level } }) => ({ module_id: id, threat_level, agency_level }));
}
function blankDesk(path, source) {
    const desk = { path, contract: blankContract(), source };
    syncContract(desk.contract, comparisonOf(desk));
    return { ...desk, contract: contractIn(desk.contract.yaml, path) };
}
/** The contract that the input names, or the one of the manuscript that it names. `parse` and `infer` may begin one. */
async function deskFor(input, context) {
    const { action, path = "", out } = input;
    const source = await givenSource(input, context);
    if (isYaml(path) || !source)
        return openDesk(input, context, readablePath(context.caller, path), source);
    const own = out && action !== "assess"
        ? readablePath(context.caller, out)
        : join(homeOf(context, source.origin), "contract.yaml");
    if (action === "parse" || (action === "infer" && !existsSync(own)))
        return blankDesk(own, source);
    if (existsSync(own))
        return openDesk(input, context, own, source);
    const reason = `${source.origin.book ?? source.origin.path} has no contract ${out && action === "sync" ? `at ${own}` : "in the vault"}.`;
    throw new NarrativeError("not_found", reason, 'Make one with "parse", or give the path of its YAML file.');
}
/** All that can be refused before a model is paid. */
export async function workFor(input, context) {
    const desk = await deskFor(input, context);
    const model = await requireModel(context, input.verify ? "Verifying a contract" : "Inferring a contract");
    const [fingerprint, comparison] = [fingerprintOf(desk), comparisonOf(desk)];
    // Inferring stamps the contract, which must not vouch for a manuscript that it does not fit.
    const fits = !comparison.removed.length && comparison.placed.every(({ entry }) => entry);
    if (fingerprint === "changed" || (fingerprint === "unchecked" && input.action === "infer" && !fits)) {
        throw new NarrativeError("invalid_input", `The manuscript has changed since ${desk.path} was made.`, 'Run "sync" first.');
    }
    const destination = destinationOf(input, context, desk.path);
    const inTheWay = input.action === "infer" && destination !== desk.path && existsSync(destination);
    if (inTheWay && !mayReplace(input, context))
        throw refuseToReplace(destination);
    return { desk, work: { model, scenes: scenesOf(comparison), book: desk.source?.origin.book } };
}
/** A chat cannot choose another file, so the vault's copy of a contract makes way for a newer one. */
const mayReplace = ({ action, force }, { caller }) => Boolean(force) || (action !== "parse" && !isLocal(caller));
async function save(desk, input, context) {
    const path = destinationOf(input, context, desk.path);
    const backup = await saveDesk(desk, context, path, mayReplace(input, context));
    const { entries, warnings } = contractIn(desk.contract.yaml, path);
    const notes = [
        !desk.source && 'The manuscript cannot be found, so its copy was used. Name it with "manuscript".',
        path !== desk.path && !input.out && `Only the vault is written to from a chat, so ${desk.path} is as it was.`,
    ].flatMap((note) => note || []);
    return {
        path,
        modules: entries.length,
        warnings: [...notes, ...(desk.source?.warnings ?? []), ...warnings],
        ...(backup && { backup }),
    };
}
async function segment(input, context) {
    const source = await givenSource(input, context);
    if (!source)
        throw new Error("segment was given no manuscript.");
    const path = input.out
        ? readablePath(context.caller, input.out)
        : join(homeOf(context, source.origin), "segmented.md");
    const backup = place(context, path, source.segmented, input.force);
    return {
        action: "segment",
        path,
        modules: source.modules.length,
        warnings: [...source.warnings],
        ...(backup && { backup }),
    };
}
/** An earlier report is the one thing that is written over unasked. */
function writeReport(text, out, { force }, context) {
    const path = readablePath(context.caller, out);
    if (isFile(path) && REPORT.test(readFileSync(path, "utf8")))
        writeWhole(path, text);
    const backup = place(context, path, text, force);
    return { out: path, ...(backup && { backup }) };
}
async function assessed(desk, input, context, work) {
    const { path, contract } = desk;
    const rules = input.rules ?? ALL_RULES;
    const fingerprint = fingerprintOf(desk);
    const stale = fingerprint === "changed" && rules.includes("source_changed")
        ? staleFindings(contract, comparisonOf(desk))
        : undefined;
    const verified = work ? await verify(work, context) : [];
    const byModule = Map.groupBy(verified, ({ module_id }) => module_id);
    const further = ({ id, changes }) => [
        stale?.get(id) ?? [],
        ...(work ? changes.map((change, at) => findingsOn(change, byModule.get(id)?.[at])) : []),
    ].flat();
    const report = assess(contract.entries, rules, further);
    return {
        action: "assess",
        path,
        modules: report.length,
        ok: report.every(({ severity }) => severity !== "FAIL"),
        fingerprint,
        report,
        arc: arcOf(contract.entries),
        verified,
        usage: work?.model.usage() ?? emptyUsage(),
        warnings: contract.warnings,
        ...(input.out && writeReport(`${reportJson(report)}\n`, input.out, input, context)),
    };
}
async function withModel(input, context) {
    const { desk, work } = await workFor(input, context);
    if (input.estimate)
        return { action: "estimate", estimate: (input.verify ? estimateVerification : estimateInference)(work) };
    if (input.verify)
        return assessed(desk, input, context, work);
    const { yaml } = desk.contract;
    const outcome = await infer(work, yaml, context);
    const saved = await save(desk, input, context);
    return {
        action: "infer",
        ...saved,
        ...outcome,
        arc: arcOf(contractIn(yaml, saved.path).entries),
        usage: work.model.usage(),
    };
}
export async function runContract(input, context) {
    if (usesModel(input))
        return withModel(input, context);
    if (input.estimate)
        return { action: "estimate", estimate: emptyUsage() };
    if (input.action === "segment")
        return segment(input, context);
    const desk = await deskFor(input, context);
    if (input.action === "assess")
        return assessed(desk, input, context);
    if (input.action === "parse")
        return { action: "parse", ...(await save(desk, input, context)) };
    const comparison = comparisonOf(desk);
    syncContract(desk.contract, comparison);
    return { action: "sync", ...(await save(desk, input, context)), drift: driftOf(comparison) };
}
