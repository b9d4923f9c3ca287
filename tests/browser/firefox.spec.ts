// Recording, replaying and opening a link in Firefox, which Playwright cannot drive unless it has patched it.
import { expect } from "@playwright/test";
import type { Page } from "puppeteer-core";
import { sing } from "../support/cli";
import { test } from "./firefox";
import { limitFrameRate } from "./frame_rate";
import { installProbes } from "./probes";
import { copied, openLesson } from "./sharing";

test.skip(process.platform !== "linux", "Only on Linux does Firefox take its microphone from PulseAudio.");
test.describe.configure({ timeout: 180_000 });

const named = (name: string) => `[aria-label="${name}"]`;

async function press(page: Page, name: string): Promise<void> {
  const enabled = `${named(name)}:not([aria-disabled])`;
  // Where the app cannot start, the page's text says why.
  const look = (selector: string) => (document.querySelector(selector) ? "there" : document.body.textContent);
  await expect.poll(() => page.evaluate(look, enabled), { intervals: [100], message: name }).toBe("there");
  await page.click(enabled);
}

function textOf(page: Page, name: string): Promise<string> {
  return page.evaluate((selector) => document.querySelector(selector)?.textContent ?? "", named(name));
}

function expectText(page: Page, name: string, words: RegExp): Promise<void> {
  return expect.poll(() => textOf(page, name), { intervals: [100] }).toMatch(words);
}

test("Firefox records, also while hidden, replays, and opens a link from Chromium", async ({
  firefox,
  visit,
  site,
}) => {
  const sender = await visit();
  await openLesson(sender);
  await sender.press("Share");
  const link = await copied(sender, "Copy link");
  await sender.page.close();

  const page = await firefox.browser.newPage();
  const faults: string[] = [];
  page.on("pageerror", (error) => faults.push(String(error)));
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  await page.evaluateOnNewDocument(limitFrameRate);
  await page.evaluateOnNewDocument(installProbes);
  await page.goto(site.url);

  await press(page, "Record");
  await expectText(page, "Input level", /dB/);
  const chest = sing("chest.wav", "C4:chest:a:4");
  const head = sing("head.wav", "A4:head:a:1");
  const sung = firefox.sing(chest);
  await expectText(page, "Current note", /^C4/);
  await expectText(page, "Current register", /^chest/);
  await sung;

  const cover = await firefox.browser.newPage();
  await expect.poll(() => page.evaluate(() => document.hidden)).toBe(true);
  await firefox.sing(head);
  await cover.close();
  await page.bringToFront();
  await press(page, "Stop");
  await expectText(page, "Summary in words", /ranges from C4 to A4\..*chest.*head/);

  await press(page, "Play");
  await expectText(page, "Current note", /^C4/);
  expect(await page.evaluate(() => Math.max(...probes.pieces.map(({ peak }) => peak)))).toBeGreaterThan(0.05);
  await press(page, "Pause");

  await page.goto("about:blank");
  await page.goto(link);
  await expectText(page, "Take", /^Ария <b>/);
  await expectText(page, "Summary in words", /lasts 2\.0 seconds.*from C4 to A4/);
  // On a busy machine, one pass may end between two looks.
  await press(page, "Loop");
  await press(page, "Play");
  await expectText(page, "Current note", /^A4/);
  expect(faults).toEqual([]);
});
