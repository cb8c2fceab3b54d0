import { existsSync } from "node:fs";
import { dirname, join, parse, relative, resolve, sep } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { fileStem } from "../../common/file-stem.js";
import { sha256 } from "../../common/hash.js";
import { readTextFile } from "../../common/text-file.js";
import { compare } from "../../contracts/drift.js";
import { freePath, holds, isFile, makeWay, readUnicodeFile, writeWhole } from "../../contracts/files.js";
import { readContract } from "../../contracts/read.js";
import { hasFingerprint, sourceOfBook, sourceOfPath } from "../../contracts/source.js";
import { stampContract } from "../../contracts/sync.js";
import { YamlFile } from "../../contracts/yaml.js";
import { NarrativeError } from "../../errors.js";
import { isLocal } from "../../jobs/caller.js";
import { bookFolder } from "../../vault/books.js";
import { readablePath } from "../paths.js";
import { viewOf } from "../view.js";
import { isYaml } from "./input.js";
const HASH_DIGITS = 6;
const isUnder = (folder, path) => path.startsWith(`${folder}${sep}`);
const vaultRoot = ({ vault, caller }) => readablePath({ ...caller, readable: undefined }, vault.root);
/** Two drafts may have one name, so a file's folder in the vault is named after its whole path. */
export function homeOf(context, { book, path = "" }) {
    const name = fileStem(parse(path).name);
    return join(vaultRoot(context), book ? `${bookFolder(book)}/contract` : `contracts/${name}-${sha256(path, HASH_DIGITS)}`);
}
/** A contract tells what every scene does, so it is not for a reader who is part of the way through. */
function wholeBook(context, input, name) {
    const { book, horizon } = viewOf(context, { ...input, book: name });
    if (horizon.whole)
        return sourceOfBook(book);
    const reason = `A contract covers all of ${book.title}, and you have read up to ${horizon.label}.`;
    throw new NarrativeError("forbidden", reason, 'To see it all the same, give "upto" as end.');
}
function fileSource({ caller }, path) {
    return sourceOfPath(readablePath(caller, path), { resolve: (inner) => readablePath(caller, inner) });
}
/** The manuscript that the input names. */
export async function givenSource(input, context) {
    if (input.book)
        return wholeBook(context, input, input.book);
    const path = input.manuscript ?? (isYaml(input.path) ? undefined : input.path);
    return path === undefined ? undefined : fileSource(context, path);
}
/** A path written in a contract is held to the caller's folders like any other. */
function reachable({ caller }, contractPath, written) {
    for (const path of written ? [resolve(dirname(contractPath), written), written] : []) {
        try {
            const real = readablePath(caller, path);
            if (existsSync(real))
                return real;
        }
        catch (error) {
            if (!(error instanceof NarrativeError))
                throw error;
        }
    }
    return undefined;
}
async function recordedSource(input, context, path, { source }) {
    if (source.book && context.vault.has(bookFolder(source.book)))
        return wholeBook(context, input, source.book);
    const original = reachable(context, path, source.original);
    return original === undefined ? undefined : fileSource(context, original);
}
async function copyOf(context, path, { source }) {
    const copy = reachable(context, path, source.copy);
    if (!copy || !isFile(copy) || !source.sha256)
        return undefined;
    return hasFingerprint(await readTextFile(copy, "a manuscript"), source.sha256) ? sourceOfPath(copy) : undefined;
}
export async function openDesk(input, context, path, given) {
    const text = await readUnicodeFile(path);
    const contract = readContract(text, path);
    const source = given ?? (await recordedSource(input, context, path, contract));
    return { path, text, contract, source, copy: await copyOf(context, path, contract) };
}
export function fingerprintOf({ contract, source }) {
    if (!source || !contract.source.sha256)
        return "unchecked";
    return hasFingerprint(source, contract.source.sha256) ? "matches" : "changed";
}
/** The manuscript, or failing that its copy, set against the contract. */
export function comparisonOf({ path, contract, source, copy }) {
    const modules = (source ?? copy)?.modules;
    if (modules)
        return compare(contract, modules, copy?.modules);
    throw new NarrativeError("not_found", `The manuscript of ${path} cannot be found.`, 'Name it with "manuscript" or "book".');
}
/** Where a changed contract goes. From a chat, one that lies outside the vault is left alone and gets a copy inside. */
export function destinationOf(input, context, path) {
    if (input.out)
        return readablePath(context.caller, input.out);
    if (isLocal(context.caller) || isUnder(vaultRoot(context), path))
        return path;
    return join(homeOf(context, { path }), "contract.yaml");
}
/** Writes a file of ours, and returns the path of the backup if something had to make way. */
export function place(context, path, text, force) {
    const backup = makeWay(path, text, force);
    if (isUnder(vaultRoot(context), path))
        context.vault.ensureFolder(".");
    writeWhole(path, text);
    return backup;
}
/** Never a file that is anything but this contract's own untouched copy, or the same text already. */
function copyPathFor({ path, copy, contract }, source, destination) {
    const own = copy?.origin.path;
    const isOwn = own && path === destination && dirname(own) === dirname(path) && /^source(?:-\d+)?\.md$/.test(parse(own).base);
    if (isOwn && parse(contract.source.original ?? "").base !== parse(own).base)
        return own;
    return freePath(join(dirname(destination), "source.md"), (candidate) => holds(candidate, source.text));
}
/** Stamps the contract with its manuscript, and writes it with a copy of that beside it. */
export async function saveDesk(desk, context, destination, force) {
    const source = desk.source ?? desk.copy;
    if (!source)
        throw new Error("A contract is saved with its manuscript.");
    const copy = copyPathFor(desk, source, destination);
    // Relative, so that a manuscript and its contract can move together; but the vault moves alone.
    const written = (path) => isUnder(vaultRoot(context), destination) && path !== copy
        ? path
        : relative(dirname(destination), path).replaceAll(sep, "/");
    const { path: original, book } = desk.source?.origin ?? {};
    const lost = desk.source ? undefined : desk.contract.source;
    const stamp = { original_path: original ? written(original) : (lost?.original ?? null), copied_path: written(copy) };
    stampContract(desk.contract, { ...stamp, sha256: sha256(source.text), book: book ?? lost?.book ?? undefined }, context.now());
    const text = desk.contract.yaml.toString();
    // Read back, so that a file which could not be read again is never written.
    const data = readContract(text, destination).yaml.value();
    const inPlace = desk.text !== undefined && destination === desk.path;
    if (inPlace && (await readUnicodeFile(destination)) !== desk.text) {
        const remedy = "It was left as it is. Run this again; the model's replies are kept.";
        throw new NarrativeError("busy", `${destination} was edited in the meantime.`, remedy);
    }
    if (inPlace && !isDeepStrictEqual(data, new YamlFile(desk.text ?? "").value()))
        writeWhole(destination, text);
    const backup = inPlace ? undefined : place(context, destination, text, force);
    if (!holds(copy, source.text))
        writeWhole(copy, source.text);
    return backup;
}
