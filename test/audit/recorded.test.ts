import { expect, test } from "vitest";
import { withBook } from "../answers/support.ts";
import { recorded } from "../support/model-recordings.ts";
import { modelServer, play } from "../support/model-server.ts";
import { projectPath } from "../support/scratch.ts";

async function audit(name: string, character: string) {
  const replay = recorded("audit", { by: ["backstory", "claims"] });
  let unrecorded: string | undefined;
  // An audit goes on after a call fails, with requests that are not worth recording.
  const server = await modelServer((request, index) => {
    if (unrecorded && request.purpose !== unrecorded) return play.refusal();
    try {
      return replay(request, index);
    } catch (error) {
      unrecorded = request.purpose;
      throw error;
    }
  });
  const { run, book } = await withBook({ model: server.setting });
  return (await run("audit", { book, character, path: projectPath(`fixtures/backstories/${name}.txt`) })).result;
}

test("model-written replies convict the planted lie, with the passage that refutes it", async () => {
  const { verdict, claims, decisive } = await audit("daniel-planted-lie", "Daniel Carrick");
  expect(verdict).toBe("inconsistent");
  const convicted = claims.filter((_, place) => decisive.includes(place));
  for (const { source } of convicted) expect(source.text).toMatch(/burnt|galley|Valparaíso|fled/);
  expect(JSON.stringify(convicted.map(({ evidence }) => evidence))).toMatch(/burnt his hand|hand all burnt/);
});

test("model-written replies clear a true backstory, though it adds to the book", async () => {
  const { verdict, claims } = await audit("margaret-true", "Margaret Thorne");
  expect(verdict).toBe("consistent");
  expect(new Set(claims.map((claim) => claim.verdict))).toEqual(new Set(["supported", "not_addressed"]));
});
