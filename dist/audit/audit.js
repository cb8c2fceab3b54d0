import { setImmediate } from "node:timers/promises";
import { peopleIn } from "../answers/sources.js";
import { storySpan } from "../book/book.js";
import { describeHorizon } from "../book/position.js";
import { fold } from "../book/words.js";
import { cancelled, NarrativeError } from "../errors.js";
import { halveList } from "../model/pieces.js";
import { emptyUsage } from "../model/usage.js";
import { clip } from "../wording.js";
import { caseFor } from "./cases.js";
import { chaptersFor, readChapters } from "./chapters.js";
import { failureOf, inCalls, inParallel, unjudged } from "./hearing.js";
import { judge, judgeQuestion, passagesOf, wordsEach } from "./judge.js";
import { claimsFrom, roundsOf, splitQuestion } from "./model-claims.js";
import { plainClaims } from "./plain-claims.js";
import { lookAgain } from "./second-look.js";
import { rule } from "./verdict.js";
/** A character may be given by several names, as `Ayrton/Ben Joyce`. One who is never named cannot be audited. */
function subjectOf({ book, cast, horizon }, { backstory, character }) {
    if (horizon <= storySpan(book).start) {
        throw new NarrativeError("invalid_input", "None of the story lies before the reader's place.", 'Set "upto", such as to end.');
    }
    if (character === undefined)
        return { backstory, people: [] };
    const people = [
        ...new Set(character.split("/").flatMap((name) => cast.resolve(name.trim()) ?? peopleIn(cast, name))),
    ];
    const isWritten = () => {
        const read = fold(book.text.slice(0, horizon)).replace(/\s+/g, " ");
        return character.split("/").some((name) => name.trim() && read.includes(fold(name.trim())));
    };
    if (people.length || isWritten())
        return { backstory, character, people };
    throw new NarrativeError("not_found", `No one called "${clip(character, 60)}" has appeared so far in ${book.title}.`, 'See "characters" for the names, or leave "character" out.');
}
async function casesFor(sources, subject, claims, watch) {
    const cases = [];
    for (const claim of claims) {
        // Searching never waits, so a request to stop would otherwise go unheard.
        await setImmediate();
        if (watch.signal.aborted)
            throw cancelled();
        cases.push(await caseFor(sources, subject, claim));
    }
    return cases;
}
/** A round's claims as the model splits them. Where it fails, the statements are judged as they stand. */
async function splitRound(hearing, round) {
    const { model, sources, subject } = hearing;
    const claims = [];
    let taken = 0;
    try {
        const question = (part) => splitQuestion(sources, subject, part);
        for await (const { piece, reply } of model.askInPieces(round, { question, divide: halveList })) {
            const split = claimsFrom(subject, piece, reply);
            claims.push(...split.claims);
            hearing.dropped += split.dropped;
            taken += piece.length;
        }
    }
    catch (error) {
        hearing.notice = `Some sentences were not split into claims, and were taken whole. ${failureOf(error)}`;
    }
    return [...claims, ...round.slice(taken)];
}
async function hear(hearing, statements, { depth, thresholds }) {
    const claims = await inParallel(hearing, "Finding the claims", roundsOf(statements), (round) => splitRound(hearing, round));
    const cases = await casesFor(hearing.sources, hearing.subject, claims, hearing.watch);
    const first = await judge(hearing, cases);
    const deeper = depth === "thorough" ? await readChapters(hearing, cases, first, thresholds.one) : first;
    const findings = await lookAgain(hearing, cases, deeper);
    return findings.map((finding, at) => ({ ...cases[at].claim, ...finding }));
}
export async function auditBackstory(sources, request, model, watch) {
    const { book, cast, horizon } = sources;
    const subject = subjectOf(sources, request);
    const statements = plainClaims(subject, cast);
    const hearing = model && { sources, subject, model, watch, dropped: 0 };
    const inCode = (one) => ({ ...one.claim, ...(one.checked ?? unjudged(sources, one)) });
    const claims = hearing
        ? await hear(hearing, statements, request)
        : (await casesFor(sources, subject, statements, watch)).map(inCode);
    const notice = [hearing?.notice ?? [], ...sources.notices].flat().join(" ");
    return {
        book: book.id,
        title: book.title,
        horizon: describeHorizon(book, horizon),
        ...request,
        character: request.character ?? null,
        model: model?.name ?? null,
        ...rule(claims, request.thresholds, model !== undefined),
        claims,
        dropped: hearing?.dropped ?? 0,
        ...(notice && { notice }),
    };
}
/** Until a model has split a statement, each of its phrases stands in for a claim. */
function likelyClaims(statement) {
    const phrases = statement.text.split(/[,;:] | and /).filter((phrase) => phrase.split(" ").length > 2);
    return phrases.length > 1 ? phrases.map((text) => ({ ...statement, text })) : [statement];
}
/** What an audit would ask, but for second looks, which only its findings can tell. */
export async function estimateAudit(sources, request, model, watch) {
    const subject = subjectOf(sources, request);
    if (!model)
        return emptyUsage();
    const rounds = roundsOf(plainClaims(subject, sources.cast));
    const claims = rounds.flatMap((round) => {
        const reply = model.cached(splitQuestion(sources, subject, round));
        return reply ? claimsFrom(subject, round, reply).claims : round.flatMap(likelyClaims);
    });
    const cases = await casesFor(sources, subject, claims, watch);
    const chapters = request.depth === "thorough" ? chaptersFor(sources, cases) : [];
    return model.estimate([
        ...rounds.map((round) => splitQuestion(sources, subject, round)),
        ...inCalls(cases).map((call) => judgeQuestion(sources, call, passagesOf(sources, call, wordsEach(cases.length)))),
        ...chapters.map((call) => judgeQuestion(sources, call.cases, [call.chapter])),
    ]);
}
