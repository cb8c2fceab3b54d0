import { pathToFileURL } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { launchChromium, withoutChromium } from "../support/chromium.ts";
import { scratchFile } from "../support/scratch.ts";
import { findingsOf, withEssayist } from "./support.ts";

const MARKUP = "<img src=x onerror=alert(1)> and </aside><script>alert(2)</script> [a](b)";

test.skipIf(withoutChromium)(
  "on the page a citation opens its context, markup stays text, and nothing is fetched",
  async () => {
    const quotes = [`she wrote ${MARKUP} on the wall`, "Nobody could read it", "The rain took it off"];
    const path = scratchFile("wall.txt", `At dawn ${quotes[0]}. ${quotes[1]}.\n\n${quotes[2]}.\n`);
    const { essay, run } = await withEssayist({ "essay-analysis": findingsOf(quotes) }, path);
    await run("import", { path, title: "<b>The</b> Wall" });
    const { result } = await essay();
    expect(result.markdown).toContain("\\<img src=x onerror=alert(1)\\>");

    const browser = await launchChromium();
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    const heard: string[] = [];
    page.on("request", (request) => heard.push(request.url()));
    page.on("console", (message) => heard.push(message.text()));
    const url = pathToFileURL(result.paths.html).href;
    await page.goto(url);
    expect(await page.locator("main").innerText()).toContain(`Consider “${quotes[0]}”`);
    expect(await page.locator("img, script, b").count()).toBe(0);
    const open = page.locator("aside:visible");
    expect(await open.count()).toBe(0);
    await page.locator("main button").nth(1).click();
    expect(await open.locator("mark").innerText()).toBe("Nobody could read it");
    expect(await open.innerText()).toContain(`<b>The</b> Wall, ch. 1, ¶ 1\nClose\nAt dawn ${quotes[0]}.`);
    await page.keyboard.press("Escape");
    expect(await open.count()).toBe(0);
    expect(heard).toEqual([url]);
  },
);
