import { expect, test } from "vitest";
import { recorded } from "../support/model-recordings.ts";
import { modelServer, type Script } from "../support/model-server.ts";
import { withWiki } from "./support.ts";

test("model-written replies make a wiki that lints clean", async () => {
  const [chapters, opinions] = [recorded("wiki", { by: ["passage"] }), recorded("wiki", { by: ["subject"] })];
  // One opinion is recorded. Which other pages ask for one depends on the graph.
  const script: Script = (request, at) => {
    if (request.purpose === "wiki-chapter") return chapters(request, at);
    return request.data.subject === "Character: Margaret Thorne" ? opinions(request, at) : { reading: "", quotes: [] };
  };
  const server = await modelServer(script);
  const { first, read, lint } = await withWiki({ upto: "ch:2" }, { model: server.setting });
  expect(first.dropped).toBeLessThanOrEqual(2);
  expect(first.types.LiteraryDevice).toBeGreaterThan(0);
  for (const chapter of ["Chapter 1", "Chapter 2"]) {
    expect(read(chapter).match(/^- \[summary\] /gm)?.length).toBeGreaterThanOrEqual(2);
    expect(read(chapter)).toContain("#opinion");
  }
  expect(read("Margaret Thorne")).toContain("> [!abstract] Opinion of");
  expect((await lint()).findings).toEqual([]);
});
