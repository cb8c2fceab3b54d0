import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { STORY } from "../../support/scratch.ts";
import { agentCalling, DONE } from "../support/agent.ts";
import type { Gateway } from "../support/gateway.ts";

const BOOK = "the-drawn-harbour";
const PATIENCE_MS = 60_000;

export default function pictures(gateway: () => Gateway) {
  async function withBook() {
    const { workspace, invoke } = gateway();
    const story = readFileSync(STORY, "utf8").replaceAll("The Tide Clerk", "The Drawn Harbour");
    writeFileSync(join(workspace, "drawn.md"), `${story}\nThe harbour was drawn.\n`);
    await invoke("narrative_import", { path: "drawn.md" });
    return gateway();
  }

  test("the page is served with the token, and only with it", async () => {
    const { url, request } = await withBook();
    for (const path of ["/narrative", `/narrative/${BOOK}`, `/narrative/${BOOK}?token=test-gateway-token`]) {
      expect((await fetch(`${url}${path}`)).status, path).toBe(401);
    }
    expect(await (await request("/narrative")).text()).toContain(`href="/narrative/${BOOK}"`);
    const whole = await request(`/narrative/${BOOK}`);
    expect(whole.headers.get("content-type")).toBe("text/html; charset=utf-8");
    expect(await whole.text()).toContain('"label":"ch. 5"');
    const early = await (await request(`/narrative/${BOOK}?upto=ch:2`)).text();
    expect(early).toContain('"label":"ch. 2"');
    expect(early).not.toContain('"label":"ch. 3"');
  });

  test("the route follows a reader's bookmark, and names what is wrong", async () => {
    const { request, invoke } = await withBook();
    await invoke("narrative_bookmark", { book: BOOK, place: "ch:1", reader: "viewer" });
    expect(await (await request(`/narrative/${BOOK}?reader=viewer`)).text()).toContain("up to the end of ch. 1");
    const statusOf = async (path: string, init?: RequestInit) => (await request(path, init)).status;
    expect(await statusOf("/narrative/no-such-book")).toBe(404);
    expect(await statusOf(`/narrative/${BOOK}?agent=nobody`)).toBe(404);
    expect(await statusOf(`/narrative/${BOOK}?upto=soon`)).toBe(400);
    expect(await statusOf(`/narrative/${BOOK}?out=page.html`)).toBe(400);
    expect(await statusOf(`/narrative/${BOOK}`, { method: "POST" })).toBe(405);
  });

  test("the agent's picture arrives in Telegram as a photo", async () => {
    const { model, telegram } = await withBook();
    model.script = agentCalling([["narrative_picture", { book: BOOK }]]).script;
    const chat = telegram.chat();
    await chat.say("Draw the people of The Drawn Harbour.", new RegExp(DONE));
    const photo = await chat.next(({ method }) => method === "sendPhoto", PATIENCE_MS);
    expect(photo.raw.includes(Buffer.from("\x89PNG", "latin1"))).toBe(true);
  });

  test.each([
    ["page", "<!doctype html>"],
    ["json", '"analyser"'],
    ["graphml", "<graphml"],
  ])("a command sends the %s as a document", async (format, mark) => {
    const chat = (await withBook()).telegram.chat();
    const sent = await chat.say(`/narrative picture ${BOOK} --format ${format}`);
    expect(sent.method, sent.text).toBe("sendDocument");
    expect(sent.raw.includes(mark)).toBe(true);
  });
}
