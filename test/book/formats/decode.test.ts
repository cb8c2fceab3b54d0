import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { manuscriptFromPath } from "../../../src/book/manuscript.ts";
import { scratchFile } from "../../support/scratch.ts";

const TEXTS = {
  en: "“It’s only the café,” she said — and the naïve clerk, who didn’t care for it, paid £2 and left.",
  fr: "Le gardien du phare était déjà parti à l'aube, et sa sœur cherchait où il avait caché la clé de la fenêtre.",
  de: "Der Wärter des Leuchtturms war früh über die große Brücke gegangen, und seine Schwester suchte den Schlüssel.",
  pl: "Latarnik wyszedł o świcie przez długi most, a jego siostra wciąż szukała klucza, który zostawił pod łóżkiem.",
  ru: "Смотритель маяка ушёл на рассвете, и его сестра долго искала ключ, который он оставил под старой лодкой.",
  el: "Ο φύλακας του φάρου έφυγε την αυγή και η αδελφή του έψαχνε το κλειδί που είχε αφήσει κάτω από τη βάρκα.",
  zh: "看守灯塔的人天一亮就走了，他的妹妹一直在找那把钥匙。她不知道他把它放在了那条旧船的下面，也没有人告诉她。",
  ja: "灯台守は夜明けに出かけてしまい、妹はずっと鍵を探していた。それが古い舟の下にあることを、誰も教えてくれなかった。",
};

test.each<[keyof typeof TEXTS, string]>([
  ["en", "windows-1252"],
  ["en", "macintosh"],
  ["fr", "windows-1252"],
  ["fr", "macintosh"],
  ["de", "latin1"],
  ["de", "cp850"],
  ["pl", "windows-1250"],
  ["pl", "iso-8859-2"],
  ["ru", "windows-1251"],
  ["ru", "koi8-r"],
  ["ru", "cp866"],
  ["ru", "utf-16le"],
  ["el", "windows-1253"],
  ["zh", "gbk"],
  ["zh", "utf-16be"],
  ["zh", "utf-16le"],
  ["ja", "shift_jis"],
  ["ja", "euc-jp"],
])("reads %s in %s and tells its language", async (language, encoding) => {
  const book = await manuscriptFromPath(scratchFile("a.txt", iconv.encode(`${TEXTS[language]}\n`, encoding)));
  expect(book).toMatchObject({ text: TEXTS[language], language });
});

test("the bytes count for more than what the file claims", async () => {
  const html = (claim: string) => `<html><meta charset="${claim}"><p>${TEXTS.ru}</p></html>`;
  for (const bytes of [iconv.encode(html("utf-8"), "windows-1251"), html("windows-1251")]) {
    expect((await manuscriptFromPath(scratchFile("a.html", bytes))).text).toBe(TEXTS.ru);
  }
});

test("a stray byte does not spoil a UTF-8 file", async () => {
  const bytes = Buffer.concat([Buffer.from(TEXTS.fr), iconv.encode(" Voilà.", "latin1")]);
  expect((await manuscriptFromPath(scratchFile("a.txt", bytes))).text).toBe(`${TEXTS.fr} Voilà.`);
});

test("a guess is announced, and can be overruled", async () => {
  const path = scratchFile("a.txt", iconv.encode(TEXTS.de, "latin1"));
  expect((await manuscriptFromPath(path)).warnings[0]).toMatch(/^Read as windows-1252/);
  const told = await manuscriptFromPath(path, { encoding: "windows-1251" });
  expect(told).toMatchObject({ text: expect.stringContaining("Wдrter"), warnings: [] });
  await expect(manuscriptFromPath(path, { encoding: "runes" })).rejects.toThrow('"runes" is not a known encoding');
});
