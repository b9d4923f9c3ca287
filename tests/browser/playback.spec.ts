// Listening to a take and looking around in it.
import { expect } from "@playwright/test";
import { sing } from "../support/cli";
import { test as base } from "./fixtures";
import type { Studio } from "./studio";

const test = base.extend<{ studio: Studio }>({
  studio: async ({ visit }, use) => {
    const studio = await visit();
    await studio.pick(sing("take.wav", "C4:chest:a:2 A4:head:a:2", { rate: 44100 }));
    await studio.expectTake(4);
    await use(studio);
  },
});

test("playback goes through the whole take once, with the read-outs following", async ({ studio }) => {
  await studio.press("Play");
  await studio.expectReading("C4", "chest");
  await studio.expectReading("A4", "head");
  await expect(studio.button("Play")).toBeVisible();
  const pieces = await studio.page.evaluate(() => probes.pieces);
  expect(pieces.reduce((sum, { duration }) => sum + duration, 0)).toBeCloseTo(4, 3);
  await studio.expectIdle();
});

test("scrubbing and pointing read any moment", async ({ studio }) => {
  await studio.drag(studio.slider, 0.1, 0.75);
  await expect.poll(() => studio.position()).toBeCloseTo(3, 0);
  await studio.expectReading("A4", "head");

  await studio.page.mouse.move(...(await studio.pointIn(studio.plot, 0.3)));
  await expect(studio.pointerReading).toHaveText(/C4.*26[12].*Hz.*chest/s);
  await studio.page.mouse.move(...(await studio.pointIn(studio.plot, 0.75)));
  await expect(studio.pointerReading).toHaveText(/A4.*4(39|40|41).*Hz.*head/s);
});

test("a selection loops without a gap", async ({ studio }) => {
  await studio.drag(studio.plot, 0.65, 0.8);
  const loop = studio.button("Loop");
  if ((await loop.getAttribute("aria-pressed")) === "false") await loop.click();
  await expect(loop).toHaveAttribute("aria-pressed", "true");
  await studio.press("Play");

  // More sound than the whole take holds, all of it from the selection.
  const positions: number[] = [];
  const countPieces = async () => {
    positions.push(await studio.position());
    return studio.page.evaluate(() => probes.pieces.length);
  };
  await expect.poll(countPieces, { intervals: [100] }).toBeGreaterThan(9);
  await studio.press("Pause");
  expect(Math.min(...positions)).toBeGreaterThan(2);
  expect(Math.max(...positions)).toBeLessThan(3.6);
  expect(new Set(positions).size).toBeGreaterThan(2);

  const pieces = await studio.page.evaluate(() => probes.pieces);
  const gaps = pieces
    .slice(2)
    .map(({ start }, i) => start - (pieces[i + 1]?.start ?? 0) - (pieces[i + 1]?.duration ?? 0));
  expect(Math.max(...gaps.map(Math.abs))).toBeLessThan(1e-6);
});
