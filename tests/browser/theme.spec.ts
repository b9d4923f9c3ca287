// The light and the dark theme, on the canvas and in the DOM.
import { readFileSync } from "node:fs";
import { expect, type Page } from "@playwright/test";
import axe from "axe-core";
import { sing } from "../support/cli";
import { test } from "./fixtures";
import { chooseSettings, pixelColumn } from "./settings";

const paper = [0xf3, 0xf2, 0xee];
const night = [0x10, 0x12, 0x19];

async function cornerColour(page: Page): Promise<number[] | undefined> {
  return (await pixelColumn(page, 1, 1, 1))[0];
}

/** The colours of the dark and of the light theme, as "name value". */
function coloursIn(path: string, lightStartsAt: string, pattern: RegExp): string[][] {
  const themes = readFileSync(new URL(`../../${path}`, import.meta.url), "utf8").split(lightStartsAt);
  return themes.map((theme) =>
    [...theme.matchAll(pattern)].map(([, name, value]) => `${name} ${value}`.replaceAll("-", "").toLowerCase()),
  );
}

test("the DOM's colours are those of the canvas", () => {
  const canvas = coloursIn("src/ui/widgets/palette.h", "lightPalette", /\.(\w+) = rgb\(0x(\w+)\)/g);
  const dom = coloursIn("web/theme.css", "data-theme", /--([\w-]+): #(\w+)/g);
  for (const theme of [0, 1]) {
    expect(dom[theme]).toContainEqual(expect.stringMatching(/^background /));
    expect(canvas[theme]).toEqual(expect.arrayContaining(dom[theme] ?? []));
  }
});

test("a light page follows the system, and is light before the app has loaded", async ({ visit }) => {
  const studio = await visit();
  const { page } = studio;
  await page.emulateMedia({ colorScheme: "dark" });
  await chooseSettings(studio, { General: ["Theme: System"] });
  await expect.poll(() => cornerColour(page)).toEqual(night);
  await page.emulateMedia({ colorScheme: "light" });
  await expect.poll(() => cornerColour(page)).toEqual(paper);

  await page.route("**/*.wasm", () => {});
  await page.reload();
  expect(await cornerColour(page)).toEqual(paper);
});

test("the DOM's dialogs are legible in the light theme", async ({ visit }) => {
  const studio = await visit();
  const { page } = studio;
  await chooseSettings(studio, { General: ["Theme: Light"] });
  await studio.pick(sing("theme.wav", "C4:chest:a:1"));
  await studio.expectTake(1);
  await studio.press("Save to library");
  await page.evaluate(axe.source);
  for (const name of ["Takes", "Share"]) {
    await studio.press(name);
    await expect(page.locator("dialog[open] button").nth(2)).toBeVisible();
    const { passes, violations } = await page.evaluate<axe.AxeResults>(
      `axe.run("dialog[open]", { runOnly: ["color-contrast"] })`,
    );
    expect(violations).toEqual([]);
    expect(passes).toHaveLength(1);
    await page.keyboard.press("Escape");
  }
});
