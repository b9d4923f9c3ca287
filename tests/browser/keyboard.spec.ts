// The app without a pointer, without sight, and with less motion.
import { expect } from "@playwright/test";
import { sing } from "../support/cli";
import { test } from "./fixtures";

const twoNotes = () => sing("two.wav", "C4:chest:a:1 rest:0.2 A4:head:a:1");

test("keys open a take, hear it described, and reach every control", async ({ visit }) => {
  const studio = await visit();
  const { page } = studio;
  const { keyboard } = page;
  const chooser = page.waitForEvent("filechooser");
  await expect(studio.button("Record")).toBeEnabled();
  await keyboard.press("o");
  await (await chooser).setFiles(twoNotes());
  const summary = studio.readOut("Summary in words");
  await expect(summary).toHaveText(/2\.2 seconds and has 2 notes\. It ranges from C4 to A4\..*chest.*head/);
  await expect(summary).toHaveAttribute("aria-live", "polite");
  await keyboard.type("..");
  await expect(studio.readOut("Note reached")).toHaveText(/^Note 2, at 0:01\.2.*A4.*head/);
  await expect(
    page.getByRole("region", { name: "Transport" }).getByRole("button", { name: "Play" }).first(),
  ).toBeVisible();

  for (const control of await page.locator("#controls :is(button, input)").elementHandles()) {
    await keyboard.press("Tab");
    const missed = await control.evaluate((item: HTMLElement) => item !== document.activeElement && item.ariaLabel);
    expect(missed).toBe(false);
  }

  await studio.option("View: Sing").focus();
  await keyboard.press("ArrowRight");
  await expect(studio.option("View: Voice")).toBeChecked();
  await expect(studio.option("View: Voice")).toBeFocused();
  await keyboard.press("w");
  await expect(page.getByRole("dialog", { name: "Take in words" })).toContainText(/Note 1, .*C4.*chest/);
  await keyboard.press("Escape");
  await expect(studio.option("View: Voice")).toBeFocused();
});

test("a tall dialog follows the focus and the keys, and lists the shortcuts", async ({ visit }) => {
  const studio = await visit();
  const { page } = studio;
  await page.setViewportSize({ width: 780, height: 360 });
  await studio.tabTo(studio.button("More"));
  await page.keyboard.press("Enter");
  const last = studio.button("Keyboard shortcuts");
  await expect(last).not.toBeInViewport();
  await studio.tabTo(last);
  await expect(last).toBeInViewport({ ratio: 1 });
  await page.keyboard.press("Enter");
  await expect(page.getByRole("dialog", { name: "Keyboard shortcuts" })).toBeFocused();
  await expect(page.getByText("Record, or stop: R")).toBeInViewport();
  await page.keyboard.press("End");
  await expect(page.getByText("This list: question mark")).toBeInViewport();
  await page.keyboard.press("Escape");
  await expect(studio.button("More")).toBeFocused();
});

test("with reduced motion the needles jump", async ({ visit }) => {
  const studio = await visit();
  const { page } = studio;
  await studio.pick(twoNotes());
  await studio.expectTake(2.2);
  const framesForNextNote = async () => {
    await studio.expectIdle();
    const before = await page.evaluate(() => probes.frames);
    await page.keyboard.press(".");
    await studio.expectIdle();
    return (await page.evaluate(() => probes.frames)) - before;
  };
  expect(await framesForNextNote()).toBeGreaterThan(2);
  await page.emulateMedia({ reducedMotion: "reduce" });
  expect(await framesForNextNote()).toBe(1);
});
