import { pathToFileURL } from "node:url";
import type { Browser, Page } from "playwright-core";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { pageOf } from "../../src/pictures/page.ts";
import { launchChromium, withoutChromium } from "../support/chromium.ts";
import { STORY, scratchFile, scratchNarrative } from "../support/scratch.ts";
import { MARKUP, story } from "./support.ts";

describe.skipIf(withoutChromium)("the page in Chromium", () => {
  let browser: Browser;
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser?.close());

  const sample = () =>
    scratchFile("page.html", pageOf(story, { title: MARKUP, author: MARKUP, extent: "the whole book" }));

  /** Any request but for the file itself, any error and any breach of the page's policy fails the test. */
  async function open(file: string, width = 1360) {
    const page = await browser.newPage({ viewport: { width, height: 860 } });
    const [url, requests, complaints] = [pathToFileURL(file).href, [] as string[], [] as string[]];
    page.on("request", (request) => requests.push(request.url()));
    page.on("pageerror", (error) => complaints.push(error.message));
    page.on("console", (message) => complaints.push(message.text()));
    onTestFinished(async () => {
      await page.close();
      expect({ requests, complaints }).toEqual({ requests: [url], complaints: [] });
    });
    await page.goto(url);
    return page;
  }

  /** The web is a canvas, so what it shows is read from cytoscape. */
  const webOf = (page: Page) =>
    page.locator("#web").evaluate(({ _cyreg: { cy } }) => ({
      people: cy.nodes().map((node) => ({
        name: node.data("label").replace("\n", " "),
        at: node.renderedPosition(),
      })),
      ties: cy.edges().map((edge) => ({ stroke: edge.classes()[0], at: edge.renderedMidpoint() })),
    }));
  const namesIn = async (page: Page) => (await webOf(page)).people.map(({ name }) => name);
  const strokesIn = async (page: Page) => (await webOf(page)).ties.map(({ stroke }) => stroke).sort();
  const slideTo = (page: Page, chapter: number) => page.getByRole("slider").fill(String(chapter - 1));
  const panelOf = (page: Page) => page.locator("aside").innerText();

  async function clickPerson(page: Page, name: string) {
    const { at } = (await webOf(page)).people.find((person) => person.name === name);
    await page.locator("#web").click({ position: at });
  }

  test("whatever is clicked shows its quotation and citation", async () => {
    const page = await open(sample());
    await clickPerson(page, "The Stranger");
    expect(await panelOf(page)).toMatch(/The Stranger watched Ann\.\s+ch\. 2, ¶ 1/);
    const { at } = (await webOf(page)).ties.find(({ stroke }) => stroke === "identity");
    await page.locator("#web").click({ position: at });
    expect(await panelOf(page)).toMatch(/The Stranger is Bob[\s\S]*all along\.\s+ch\. 3, ¶ 1/);
    await page.locator(".entry", { hasText: "because: Ann Vale quarrels with Bob" }).click();
    await page.getByRole("button", { name: "follows from" }).click();
    expect(await panelOf(page)).toMatch(/direct · high strength[\s\S]*So Bob left\./);
    for (const [name, words] of [
      ["Ann Vale: joy", "Ann was glad."],
      ["Marriage", "Bob married Ann."],
      ["The rift", "Ann Vale quarrelled with Bob."],
    ]) {
      await page.locator("main").getByRole("button", { name }).click();
      expect(await panelOf(page)).toContain(words);
    }
  });

  test("sliding back takes away later ties, names and endings, and moves no one", async () => {
    const page = await open(sample());
    const atEnd = await webOf(page);
    expect(await strokesIn(page)).toEqual(["identity", "love", "scenes"]);
    await clickPerson(page, "Bob");
    expect(await panelOf(page)).toContain("love interest");

    await slideTo(page, 2);
    expect(await strokesIn(page)).toEqual(["hostile", "scenes"]);
    expect(await page.locator(".columns").textContent()).not.toMatch(/marri|love|same person|resolved|joy/i);

    await slideTo(page, 1);
    expect(await strokesIn(page)).toEqual(["scenes"]);
    expect((await webOf(page)).people).toEqual([{ name: "Ann", at: atEnd.people[0].at }, atEnd.people[1]]);
    expect(await page.locator(".columns").textContent()).not.toMatch(/Vale|Stranger|quarrel|rift/);
  });

  test("two people who prove to be one are two before the story says so", async () => {
    const { run } = await scratchNarrative();
    const { id: book } = await run("import", { path: STORY });
    const page = await open((await run("picture", { book })).path);
    expect(await namesIn(page)).not.toContain("Mr. Lowe");
    await slideTo(page, 4);
    expect(await namesIn(page)).toEqual(expect.arrayContaining(["Mr. Lowe", "Daniel Carrick"]));
    await clickPerson(page, "Mr. Lowe");
    expect(await page.locator("aside .hint").innerText()).not.toContain("Daniel");
    await slideTo(page, 5);
    expect(await page.locator("aside .hint").innerText()).toContain("also Mr. Lowe");
  });

  test("markup in a book stays text", async () => {
    const page = await open(sample());
    await page.locator(".entry", { hasText: "Ann Vale writes" }).click();
    expect(await page.locator("blockquote").innerText()).toBe(`Ann wrote ${MARKUP} on the door.`);
    expect(await page.locator("h1").innerText()).toBe(MARKUP);
    expect(await page.title()).toBe(MARKUP);
    expect(await page.locator("img").count()).toBe(0);
  });

  test("on a phone's width the keyboard reaches a tie's quotation, and comes back", async () => {
    const page = await open(sample(), 360);
    const press = async (...keys: string[]) => {
      for (const key of keys) await page.keyboard.press(key);
    };
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(360);
    await press("Tab", "ArrowLeft", "Tab", "Enter", "Tab", "Enter", "Tab", "Tab", "Enter");
    expect(await panelOf(page)).toMatch(/Ann Vale and Bob\s+hostile[\s\S]*quarrelled/);
    await press("Escape");
    expect(await page.locator("aside").isVisible()).toBe(false);
    expect(await page.locator(":focus").innerText()).toBe("Ann Vale");
  });

  test("a page at the very start opens, with no one in it", async () => {
    const { run } = await scratchNarrative();
    const { id: book } = await run("import", { path: STORY });
    const page = await open((await run("picture", { book, upto: 0 })).path);
    expect(await page.locator("main").innerText()).toBe("No characters have been found so far.");
  });
});
