import { cpSync, readdirSync, rmSync, watch, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";
import { startCli } from "../support/cli.ts";
import { play, TEST_KEY } from "../support/model-server.ts";
import { scratchFolder } from "../support/scratch.ts";
import { fileOf, numberOf, reader, readingRoom, reflectionOn, secret } from "./support.ts";

const CHUNKS = 12;
const NUMBERS = Array.from({ length: CHUNKS }, (_, index) => index + 1);
const annotating = ({ data }) => reflectionOn(data.chunk, { annotations: [{ chunk: 1, note: "It recurs." }] });

test("a process killed at random steps resumes with no chunk lost or repeated", { timeout: 120_000 }, async () => {
  const [steps] = fc.sample(fc.subarray(NUMBERS.slice(1), { minLength: 4, maxLength: 4 }), 1);
  // By turns while the model is thinking and while its reply is being saved; last, during the synthesis.
  const kills = steps.map((step, turn) => ({ step, saving: turn % 2 === 1 }));
  const answered: number[] = [];
  let running: ReturnType<typeof startCli>;
  const kill = () => running.child.kill("SIGKILL");
  const plain = reader();
  const script = reader({
    "read-chunk": (request) => {
      const due = kills[0] && numberOf(request) >= kills[0].step ? kills.shift() : undefined;
      if (due && !due.saving) return kill() && play.hang();
      if (due) {
        const watcher = watch(join(vault, "books", book, "readings"), { recursive: true }, () => {
          watcher.close();
          kill();
        });
        onTestFinished(() => watcher.close());
      }
      answered.push(numberOf(request));
      return annotating(request);
    },
    "read-synthesis": (request, index) => (index ? plain(request, 0) : kill() && play.hang()),
  });
  const { book, vault, server } = await readingRoom(CHUNKS, script);
  const env = { NARRATIVE_MODEL: "openai/test-model", OPENAI_API_KEY: TEST_KEY, OPENAI_BASE_URL: server.baseUrl };
  const start = () => {
    running = startCli(["read", book, "--chunk-words", "110", "--vault", vault, "--json"], { env });
    return running.ended;
  };

  let ended = await start();
  let deaths = 0;
  for (; ended.code === null; deaths++) ended = await start();
  expect(deaths).toBeGreaterThanOrEqual(4);
  expect(ended.code, ended.stderr).toBe(0);
  expect(answered).toEqual(NUMBERS);

  const result = JSON.parse(ended.stdout);
  const calm = await readingRoom(CHUNKS, reader({ "read-chunk": annotating }));
  expect(result.synthesis).toBe((await calm.run("read", { book })).synthesis);
  expect(readdirSync(join(vault, "books", book, "readings"))).toEqual([result.session]);
  for (const number of NUMBERS) {
    expect(fileOf(result.path, `reflections/${String(number).padStart(3, "0")}.md`)).toContain(`c${secret(number)}`);
  }
  expect(
    fileOf(result.path, "annotations/001.md")
      .match(/(?<=After chunk )\d+/g)!
      .map(Number),
  ).toEqual(NUMBERS.slice(1));
});

test("a step that was recorded but not yet written out is completed, not asked again", async () => {
  const before = scratchFolder();
  const snapshot = (request) => {
    if (numberOf(request) === 2) cpSync(join(vault, "books", book, "readings"), before, { recursive: true });
    return annotating(request);
  };
  const { run, book, vault, asked } = await readingRoom(2, reader({ "read-chunk": snapshot }));
  const { path, session } = await run("read", { book });
  const [step, reflection] = [fileOf(path, "steps/002.json"), fileOf(path, "reflections/002.md")];
  for (const folder of [path, join(vault, "books", book, "replies")]) rmSync(folder, { recursive: true });
  cpSync(join(before, session), path, { recursive: true });
  writeFileSync(join(path, "steps/002.json"), step);

  expect((await run("read", { book })).status).toBe("complete");
  expect(fileOf(path, "reflections/002.md")).toBe(reflection);
  expect(asked("read-chunk")).toHaveLength(2);
});

test("while one run reads, no other may write; stop ends it, and resume goes on", async () => {
  const reached = Promise.withResolvers<void>();
  const hanging = (request, index: number) => {
    if (index !== 1) return reflectionOn(request.data.chunk);
    reached.resolve();
    return play.hang();
  };
  const { run, book, path, asked } = await readingRoom(3, reader({ "read-chunk": hanging }));
  const first = run("read", { book }).catch((error) => error.code);
  await reached.promise;

  for (const name of [book, path]) await expect(run("read", { book: name })).rejects.toMatchObject({ code: "busy" });
  await expect(run("reflect", { book })).rejects.toMatchObject({ code: "busy" });
  expect((await run("readings")).sessions).toMatchObject([{ chunksRead: 1, job: expect.stringMatching(/^read-/) }]);

  expect((await run("readings", { action: "stop" })).sessions).toMatchObject([{ chunksRead: 1, job: null }]);
  expect(await first).toBe("cancelled");
  await expect(run("readings", { action: "stop" })).rejects.toMatchObject({ code: "not_found" });
  expect((await run("readings", { action: "resume", id: "orchard" })).report!.status).toBe("complete");
  expect(asked("read-chunk").map(numberOf)).toEqual([1, 2, 2, 3]);
});
