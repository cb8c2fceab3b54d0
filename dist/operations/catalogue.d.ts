import type { Static } from "@sinclair/typebox";
import type { Operation } from "./operation.ts";
/** Under the headings that help and the docs show them by. */
declare const declared: {
    readonly Books: readonly [Operation<"import", import("@sinclair/typebox").TObject<{
        path: import("@sinclair/typebox").TString;
        more: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TArray<import("@sinclair/typebox").TString>>;
        title: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
        author: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
        language: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
        headingPattern: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
        encoding: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
        revises: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    }>, import("./books/import.ts").ImportResult>, Operation<"books", import("@sinclair/typebox").TObject<{
        reader: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    }>, {
        books: import("./books/books.ts").ListedBook[];
    } & {
        notice?: string;
    }>, Operation<"chapters", import("@sinclair/typebox").TObject<{
        upto: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TUnion<[import("@sinclair/typebox").TInteger, import("@sinclair/typebox").TString]>>;
        reader: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
        book: import("@sinclair/typebox").TString;
    }>, {
        book: string;
        title: string;
        horizon: import("../index.ts").Horizon;
        chapters: {
            start: number;
            end: number;
            title: string;
            kind: import("../book/book.ts").ChapterKind;
            textStart: number;
            number?: number;
            part?: string;
            words: number;
        }[];
        ahead: number;
    }>, Operation<"text", import("@sinclair/typebox").TObject<{
        upto: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TUnion<[import("@sinclair/typebox").TInteger, import("@sinclair/typebox").TString]>>;
        reader: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
        book: import("@sinclair/typebox").TString;
        chapter: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TInteger>;
        start: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TInteger>;
        end: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TInteger>;
    }>, {
        book: string;
        text: string;
        start: number;
        end: number;
        citation: string | null;
        next: number | null;
        withheld: boolean;
        horizon: import("../index.ts").Horizon;
    }>, Operation<"remove", import("@sinclair/typebox").TObject<{
        book: import("@sinclair/typebox").TString;
        confirm: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TBoolean>;
    }>, {
        id: string;
        title: string;
    }>, Operation<"bookmark", import("@sinclair/typebox").TObject<{
        book: import("@sinclair/typebox").TString;
        place: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TUnion<[import("@sinclair/typebox").TInteger, import("@sinclair/typebox").TString]>>;
        clear: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TBoolean>;
        reader: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    }>, import("./books/bookmark.ts").BookmarkResult>];
    readonly Story: readonly [Operation<"search", import("@sinclair/typebox").TObject<{
        upto: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TUnion<[import("@sinclair/typebox").TInteger, import("@sinclair/typebox").TString]>>;
        reader: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
        query: import("@sinclair/typebox").TString;
        book: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
        aliases: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TArray<import("@sinclair/typebox").TString>>;
        limit: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TInteger>;
        full: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TBoolean>;
    }>, import("./story/search.ts").SearchResult>, Operation<"reindex", import("@sinclair/typebox").TObject<{}>, {
        books: number;
        words: number;
        notes: number;
        notice?: string;
    }>, Operation<"characters", import("@sinclair/typebox").TObject<{
        upto: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TUnion<[import("@sinclair/typebox").TInteger, import("@sinclair/typebox").TString]>>;
        reader: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
        book: import("@sinclair/typebox").TString;
        name: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
        limit: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TInteger>;
    }>, import("./story/characters.ts").CharactersResult>, Operation<"correct", import("@sinclair/typebox").TObject<{
        upto: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TUnion<[import("@sinclair/typebox").TInteger, import("@sinclair/typebox").TString]>>;
        reader: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
        book: import("@sinclair/typebox").TString;
        action: import("@sinclair/typebox").TUnion<[import("@sinclair/typebox").TLiteral<"merge">, import("@sinclair/typebox").TLiteral<"split">, import("@sinclair/typebox").TLiteral<"exclude">, import("@sinclair/typebox").TLiteral<"list">, import("@sinclair/typebox").TLiteral<"undo">]>;
        names: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TArray<import("@sinclair/typebox").TString>>;
    }>, import("./story/correct.ts").CorrectResult>, Operation<"analyze", import("@sinclair/typebox").TObject<{
        upto: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TUnion<[import("@sinclair/typebox").TInteger, import("@sinclair/typebox").TString]>>;
        reader: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
        estimate: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TBoolean>;
        maxTokens: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TInteger>;
        maxUsd: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TNumber>;
        book: import("@sinclair/typebox").TString;
        builtIn: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TBoolean>;
        retry: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TBoolean>;
    }>, import("./story/analyze.ts").AnalyzeResult>, Operation<"graph", import("@sinclair/typebox").TObject<{
        upto: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TUnion<[import("@sinclair/typebox").TInteger, import("@sinclair/typebox").TString]>>;
        reader: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
        book: import("@sinclair/typebox").TString;
        character: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
        kind: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TUnion<import("@sinclair/typebox").TLiteral<"cause" | "character" | "emotion" | "event" | "place" | "relationship" | "tension" | "theme">[]>>;
    }>, {
        analyser: import("../graph/vocabulary.ts").Analyser;
        coverage?: number;
        notice?: string;
        chapters: import("../graph/story-graph.ts").GraphChapter[];
        nodes: import("../graph/story-graph.ts").GraphNode[];
        edges: import("../graph/story-graph.ts").GraphEdge[];
        book: string;
        title: string;
        horizon: import("../index.ts").Horizon;
        character?: string | undefined;
    }>, Operation<"ask", import("@sinclair/typebox").TObject<{
        upto: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TUnion<[import("@sinclair/typebox").TInteger, import("@sinclair/typebox").TString]>>;
        reader: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
        estimate: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TBoolean>;
        maxTokens: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TInteger>;
        maxUsd: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TNumber>;
        book: import("@sinclair/typebox").TString;
        question: import("@sinclair/typebox").TString;
    }>, import("./story/answers.ts").AskResult>, Operation<"picture", import("@sinclair/typebox").TObject<{
        upto: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TUnion<[import("@sinclair/typebox").TInteger, import("@sinclair/typebox").TString]>>;
        reader: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
        book: import("@sinclair/typebox").TString;
        format: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TUnion<import("@sinclair/typebox").TLiteral<"graphml" | "json" | "page" | "png">[]>>;
        out: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    }>, {
        book: string;
        title: string;
        horizon: import("../index.ts").Horizon;
        format: "graphml" | "json" | "page" | "png";
        path: string;
        notice?: string | undefined;
        command?: string | undefined;
    }>];
    readonly "Daily reading": readonly [Operation<"next", import("@sinclair/typebox").TObject<{
        size: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TInteger>;
        minutes: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TNumber>;
        interpret: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TBoolean>;
        plain: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TBoolean>;
        book: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
        reader: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    }>, import("./pacing/next.ts").NextResult>, Operation<"recap", import("@sinclair/typebox").TObject<{
        upto: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TUnion<[import("@sinclair/typebox").TInteger, import("@sinclair/typebox").TString]>>;
        reader: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
        estimate: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TBoolean>;
        maxTokens: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TInteger>;
        maxUsd: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TNumber>;
        book: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
        builtIn: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TBoolean>;
    }>, import("./pacing/recap.ts").RecapResult>, Operation<"progress", import("@sinclair/typebox").TObject<{
        reader: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    }>, import("../pacing/status.ts").ReadingStatus>, Operation<"schedule", import("@sinclair/typebox").TObject<{
        size: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TInteger>;
        minutes: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TNumber>;
        interpret: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TBoolean>;
        plain: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TBoolean>;
        book: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
        when: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
        action: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TUnion<import("@sinclair/typebox").TLiteral<"list" | "pause" | "queue" | "remove" | "resume" | "set" | "unqueue">[]>>;
        cron: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
        tz: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
        reader: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    }>, import("./pacing/schedule.ts").ScheduleResult>, Operation<"together", import("@sinclair/typebox").TObject<{
        state: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TUnion<import("@sinclair/typebox").TLiteral<"off" | "on">[]>>;
    }>, {
        reader: string;
        together: boolean;
    }>, Operation<"adopt-bookmarks", import("@sinclair/typebox").TObject<{
        path: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
        reader: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    }>, import("./pacing/adopt-bookmarks.ts").AdoptBookmarksResult>];
    readonly "Reading in order": readonly [Operation<"read", import("@sinclair/typebox").TObject<{
        upto: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TUnion<[import("@sinclair/typebox").TInteger, import("@sinclair/typebox").TString]>>;
        reader: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
        estimate: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TBoolean>;
        maxTokens: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TInteger>;
        maxUsd: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TNumber>;
        book: import("@sinclair/typebox").TString;
        lens: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
        mind: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
        chunkWords: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TInteger>;
        again: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TBoolean>;
    }>, import("./reading/reading.ts").ReadResult>, Operation<"readings", import("@sinclair/typebox").TObject<{
        upto: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TUnion<[import("@sinclair/typebox").TInteger, import("@sinclair/typebox").TString]>>;
        reader: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
        action: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TUnion<import("@sinclair/typebox").TLiteral<"list" | "resume" | "show" | "stop">[]>>;
        id: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
        chunk: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TInteger>;
        ledger: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TBoolean>;
    }>, import("./reading/readings.ts").ReadingsResult>, Operation<"reflect", import("@sinclair/typebox").TObject<{
        upto: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TUnion<[import("@sinclair/typebox").TInteger, import("@sinclair/typebox").TString]>>;
        reader: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
        lens: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
        mind: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
        chunkWords: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TInteger>;
        again: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TBoolean>;
        book: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
        session: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
        step: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
        reflection: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TUnion<[import("@sinclair/typebox").TObject<{}>, import("@sinclair/typebox").TString]>>;
        page: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TInteger>;
    }>, import("./reading/reflect.ts").ReflectResult>];
    readonly "Notes and essays": readonly [Operation<"wiki", import("@sinclair/typebox").TObject<{
        upto: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TUnion<[import("@sinclair/typebox").TInteger, import("@sinclair/typebox").TString]>>;
        reader: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
        estimate: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TBoolean>;
        maxTokens: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TInteger>;
        maxUsd: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TNumber>;
        book: import("@sinclair/typebox").TString;
        preset: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TUnion<import("@sinclair/typebox").TLiteral<"nonfiction" | "novel" | "play" | "poetry">[]>>;
        builtIn: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TBoolean>;
    }>, import("./notes/wiki.ts").WikiResult>, Operation<"lint", import("@sinclair/typebox").TObject<{
        upto: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TUnion<[import("@sinclair/typebox").TInteger, import("@sinclair/typebox").TString]>>;
        reader: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
        book: import("@sinclair/typebox").TString;
        strict: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TBoolean>;
    }>, import("./notes/lint.ts").LintResult>, Operation<"notes", import("@sinclair/typebox").TObject<{
        upto: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TUnion<[import("@sinclair/typebox").TInteger, import("@sinclair/typebox").TString]>>;
        reader: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
        action: import("@sinclair/typebox").TUnion<import("@sinclair/typebox").TLiteral<"get" | "search" | "stats" | "supersede" | "sync" | "write">[]>;
        text: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
        id: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
        title: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
        tags: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TArray<import("@sinclair/typebox").TString>>;
        book: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
        type: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
        reason: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
        from: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TInteger>;
        lines: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TInteger>;
        limit: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TInteger>;
        diversity: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TNumber>;
        halfLifeDays: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TNumber>;
        anyReader: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TBoolean>;
    }>, import("./notes/notes.ts").NotesResult>, Operation<"essay", import("@sinclair/typebox").TObject<{
        upto: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TUnion<[import("@sinclair/typebox").TInteger, import("@sinclair/typebox").TString]>>;
        reader: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
        estimate: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TBoolean>;
        maxTokens: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TInteger>;
        maxUsd: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TNumber>;
        theme: import("@sinclair/typebox").TString;
        books: import("@sinclair/typebox").TArray<import("@sinclair/typebox").TString>;
        tone: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
        words: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TInteger>;
        builtIn: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TBoolean>;
    }>, import("./notes/essay.ts").EssayResult>];
    readonly Manuscripts: readonly [Operation<"audit", import("@sinclair/typebox").TObject<{
        convictOne: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TNumber>;
        convictTwo: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TNumber>;
        upto: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TUnion<[import("@sinclair/typebox").TInteger, import("@sinclair/typebox").TString]>>;
        reader: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
        estimate: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TBoolean>;
        maxTokens: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TInteger>;
        maxUsd: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TNumber>;
        depth: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TUnion<import("@sinclair/typebox").TLiteral<"standard" | "thorough">[]>>;
        book: import("@sinclair/typebox").TString;
        backstory: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
        path: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
        character: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
        builtIn: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TBoolean>;
    }>, import("./audit/audit.ts").AuditResult>, Operation<"audit-batch", import("@sinclair/typebox").TObject<{
        convictOne: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TNumber>;
        convictTwo: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TNumber>;
        upto: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TUnion<[import("@sinclair/typebox").TInteger, import("@sinclair/typebox").TString]>>;
        reader: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
        estimate: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TBoolean>;
        maxTokens: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TInteger>;
        maxUsd: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TNumber>;
        depth: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TUnion<import("@sinclair/typebox").TLiteral<"standard" | "thorough">[]>>;
        path: import("@sinclair/typebox").TString;
        all: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TBoolean>;
        storyId: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TArray<import("@sinclair/typebox").TString>>;
        out: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
        bookFolder: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    }>, import("./audit/batch.ts").BatchResult>, Operation<"audit-score", import("@sinclair/typebox").TObject<{
        convictOne: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TNumber>;
        convictTwo: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TNumber>;
        estimate: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TBoolean>;
        maxTokens: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TInteger>;
        maxUsd: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TNumber>;
        depth: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TUnion<import("@sinclair/typebox").TLiteral<"standard" | "thorough">[]>>;
        paths: import("@sinclair/typebox").TArray<import("@sinclair/typebox").TString>;
        sample: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TInteger>;
        bookFolder: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    }>, import("./audit/batch.ts").ScoreResult>, Operation<"contract", import("@sinclair/typebox").TObject<{
        upto: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TUnion<[import("@sinclair/typebox").TInteger, import("@sinclair/typebox").TString]>>;
        reader: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
        estimate: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TBoolean>;
        maxTokens: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TInteger>;
        maxUsd: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TNumber>;
        action: import("@sinclair/typebox").TUnion<import("@sinclair/typebox").TLiteral<"assess" | "infer" | "parse" | "segment" | "sync">[]>;
        path: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
        book: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
        manuscript: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
        out: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
        force: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TBoolean>;
        verify: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TBoolean>;
        rules: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TArray<import("@sinclair/typebox").TUnion<import("@sinclair/typebox").TLiteral<"agency_collapse" | "broken_continuity" | "flat_arc" | "missing_expected_change" | "no_change" | "redundant_module" | "source_changed" | "unspecified_state">[]>>>;
        format: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TUnion<import("@sinclair/typebox").TLiteral<"json" | "table">[]>>;
    }>, import("../contracts/results.ts").ContractResult>];
    readonly Similarity: readonly [Operation<"compare", import("@sinclair/typebox").TObject<{
        upto: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TUnion<[import("@sinclair/typebox").TInteger, import("@sinclair/typebox").TString]>>;
        reader: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
        estimate: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TBoolean>;
        maxTokens: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TInteger>;
        maxUsd: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TNumber>;
        builtIn: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TBoolean>;
        a: import("@sinclair/typebox").TUnion<[import("@sinclair/typebox").TString, import("@sinclair/typebox").TObject<{
            book: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
            path: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
            text: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
            upto: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TUnion<[import("@sinclair/typebox").TInteger, import("@sinclair/typebox").TString]>>;
        }>]>;
        b: import("@sinclair/typebox").TUnion<[import("@sinclair/typebox").TString, import("@sinclair/typebox").TObject<{
            book: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
            path: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
            text: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
            upto: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TUnion<[import("@sinclair/typebox").TInteger, import("@sinclair/typebox").TString]>>;
        }>]>;
        chart: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TBoolean>;
        weights: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    }>, import("./similarity/workshop.ts").Spent<import("./similarity/similarity.ts").CompareResult>>, Operation<"closer", import("@sinclair/typebox").TObject<{
        upto: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TUnion<[import("@sinclair/typebox").TInteger, import("@sinclair/typebox").TString]>>;
        reader: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
        estimate: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TBoolean>;
        maxTokens: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TInteger>;
        maxUsd: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TNumber>;
        builtIn: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TBoolean>;
        anchor: import("@sinclair/typebox").TUnion<[import("@sinclair/typebox").TString, import("@sinclair/typebox").TObject<{
            book: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
            path: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
            text: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
            upto: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TUnion<[import("@sinclair/typebox").TInteger, import("@sinclair/typebox").TString]>>;
        }>]>;
        a: import("@sinclair/typebox").TUnion<[import("@sinclair/typebox").TString, import("@sinclair/typebox").TObject<{
            book: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
            path: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
            text: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
            upto: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TUnion<[import("@sinclair/typebox").TInteger, import("@sinclair/typebox").TString]>>;
        }>]>;
        b: import("@sinclair/typebox").TUnion<[import("@sinclair/typebox").TString, import("@sinclair/typebox").TObject<{
            book: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
            path: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
            text: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
            upto: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TUnion<[import("@sinclair/typebox").TInteger, import("@sinclair/typebox").TString]>>;
        }>]>;
        method: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TUnion<import("@sinclair/typebox").TLiteral<"blend" | "embedding" | "gat" | "gcn" | "judge" | "semantic" | "structural">[]>>;
        weights: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    }>, import("./similarity/workshop.ts").Spent<import("./similarity/similarity.ts").CloserResult>>, Operation<"similar", import("@sinclair/typebox").TObject<{
        upto: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TUnion<[import("@sinclair/typebox").TInteger, import("@sinclair/typebox").TString]>>;
        reader: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
        estimate: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TBoolean>;
        maxTokens: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TInteger>;
        maxUsd: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TNumber>;
        builtIn: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TBoolean>;
        story: import("@sinclair/typebox").TUnion<[import("@sinclair/typebox").TString, import("@sinclair/typebox").TObject<{
            book: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
            path: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
            text: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
            upto: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TUnion<[import("@sinclair/typebox").TInteger, import("@sinclair/typebox").TString]>>;
        }>]>;
        among: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TArray<import("@sinclair/typebox").TUnion<[import("@sinclair/typebox").TString, import("@sinclair/typebox").TObject<{
            book: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
            path: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
            text: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
            upto: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TUnion<[import("@sinclair/typebox").TInteger, import("@sinclair/typebox").TString]>>;
        }>]>>>;
        limit: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TInteger>;
        method: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TUnion<import("@sinclair/typebox").TLiteral<"blend" | "embedding" | "gat" | "gcn" | "semantic" | "structural">[]>>;
        weights: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    }>, import("./similarity/workshop.ts").Spent<import("./similarity/similar.ts").SimilarResult>>, Operation<"story-vectors", import("@sinclair/typebox").TObject<{
        estimate: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TBoolean>;
        maxTokens: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TInteger>;
        maxUsd: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TNumber>;
        builtIn: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TBoolean>;
        stories: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TArray<import("@sinclair/typebox").TUnion<[import("@sinclair/typebox").TString, import("@sinclair/typebox").TObject<{
            book: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
            path: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
            text: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
            upto: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TUnion<[import("@sinclair/typebox").TInteger, import("@sinclair/typebox").TString]>>;
        }>]>>>;
        method: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TUnion<import("@sinclair/typebox").TLiteral<"embedding" | "gat" | "gcn">[]>>;
        reader: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    }>, import("./similarity/workshop.ts").Spent<import("./similarity/similar.ts").VectorsResult>>, Operation<"evaluate", import("@sinclair/typebox").TObject<{
        estimate: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TBoolean>;
        maxTokens: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TInteger>;
        maxUsd: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TNumber>;
        builtIn: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TBoolean>;
        path: import("@sinclair/typebox").TString;
        method: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TArray<import("@sinclair/typebox").TUnion<import("@sinclair/typebox").TLiteral<"blend" | "embedding" | "gat" | "gcn" | "judge" | "semantic" | "structural">[]>>>;
        weights: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
        sample: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TInteger>;
        shard: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
        seed: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TInteger>;
    }>, import("./similarity/workshop.ts").Spent<import("../similarity/measuring/evaluate.ts").Evaluation>>, Operation<"train", import("@sinclair/typebox").TObject<{
        estimate: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TBoolean>;
        maxTokens: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TInteger>;
        maxUsd: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TNumber>;
        builtIn: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TBoolean>;
        learner: import("@sinclair/typebox").TUnion<import("@sinclair/typebox").TLiteral<"gat" | "gcn" | "weights">[]>;
        path: import("@sinclair/typebox").TString;
        optimiser: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TUnion<import("@sinclair/typebox").TLiteral<"logistic" | "projected">[]>>;
        loss: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TUnion<import("@sinclair/typebox").TLiteral<"infonce" | "multi-similarity" | "triplet">[]>>;
        epochs: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TInteger>;
        learningRate: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TNumber>;
        dropout: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TNumber>;
        patience: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TInteger>;
        seed: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TInteger>;
    }>, import("./similarity/workshop.ts").Spent<import("./similarity/triplets.ts").TrainResult>>];
    readonly Upkeep: readonly [Operation<"doctor", import("@sinclair/typebox").TObject<{
        fix: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TBoolean>;
        probe: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TBoolean>;
    }>, import("../doctor/doctor.ts").Diagnosis>, Operation<"jobs", import("@sinclair/typebox").TObject<{
        action: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TUnion<[import("@sinclair/typebox").TLiteral<"list">, import("@sinclair/typebox").TLiteral<"show">, import("@sinclair/typebox").TLiteral<"cancel">, import("@sinclair/typebox").TLiteral<"resume">]>>;
        id: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    }>, {
        jobs: import("./upkeep/jobs.ts").JobSummary[];
    }>, Operation<"guard", import("@sinclair/typebox").TObject<{
        action: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TUnion<[import("@sinclair/typebox").TLiteral<"record">, import("@sinclair/typebox").TLiteral<"explain">]>>;
        tool: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
        args: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TUnion<[import("@sinclair/typebox").TString, import("@sinclair/typebox").TObject<{}>]>>;
        as: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TUnion<[import("@sinclair/typebox").TLiteral<"owner">, import("@sinclair/typebox").TLiteral<"guest">, import("@sinclair/typebox").TLiteral<"cron">]>>;
        workspace: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
        limit: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TInteger>;
        reader: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    }>, import("./guard/guard.ts").GuardResult>];
};
type Declared = (typeof declared)[keyof typeof declared][number];
export type OperationName = Declared["name"];
export type InputOf<Name extends OperationName> = Static<Extract<Declared, {
    name: Name;
}>["input"]>;
export type ResultOf<Name extends OperationName> = Awaited<ReturnType<Extract<Declared, {
    name: Name;
}>["run"]>>;
export declare const sections: Readonly<Record<string, readonly Operation[]>>;
export declare const catalogue: readonly Operation[];
export declare const toolNames: readonly string[];
export declare const findOperation: (name: string) => Operation;
export {};
