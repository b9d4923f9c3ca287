// A take outlives whatever befalls the audio, the microphone, the tab and the graphics.
import { expect } from "@playwright/test";
import { sing } from "../support/cli";
import { test } from "./fixtures";
import { installMishaps } from "./mishaps";
import type { Studio } from "./studio";
import { openFirstTake, recordFor, sungSeconds } from "./takes";

const singer = () => ({ microphone: sing("long.wav", "C4:chest:a:20", { rate: 24000 }), prepare: installMishaps });

async function expectStillHeard(studio: Studio): Promise<void> {
  const before = await sungSeconds(studio);
  await expect.poll(() => sungSeconds(studio), { intervals: [100] }).toBeGreaterThan(before + 0.4);
  await expect(studio.note).toHaveText(/^C4/);
}

/** In the library, analysed anew from its sound: at least this long, and sung at both ends. */
async function expectKept(studio: Studio, seconds: number): Promise<void> {
  await expect(studio.readOut("Summary in words")).toHaveText(/C4/);
  await studio.expectIdle();
  await studio.page.reload();
  await openFirstTake(studio);
  expect(await studio.duration()).toBeGreaterThanOrEqual(seconds - 0.11);
  for (const time of [0.4, Math.round(10 * seconds - 2) / 10]) {
    await studio.seek(time);
    await expect.poll(() => studio.position()).toBe(time);
    await expect(studio.note).toHaveText(/^C4/);
  }
}

async function stopAndExpectKept(studio: Studio): Promise<void> {
  const sung = await sungSeconds(studio);
  await studio.press("Stop");
  await expectKept(studio, sung);
}

test("a take goes on through audio that is suspended, held until a press, and frozen", async ({ visit }) => {
  const studio = await visit(singer());
  const { page } = studio;
  await recordFor(studio, 0.6);
  await page.evaluate(() => mishaps.suspendAudio(false));
  await studio.expectMessage(/paused the sound at 0:/);
  await expectStillHeard(studio);

  await page.evaluate(() => mishaps.suspendAudio(true));
  await studio.expectMessage(/nothing is being recorded/);
  await studio.press("Resume");
  await studio.expectMessage(/misses about \d.*2 gaps/);
  await expectStillHeard(studio);

  await page.evaluate(() => mishaps.freezeAudio());
  await studio.expectMessage(/stalled and was restarted.*3 gaps/);
  await expectStillHeard(studio);
  await stopAndExpectKept(studio);
});

test("a take moves to another microphone, and is kept when none is left", async ({ visit }) => {
  const studio = await visit(singer());
  const { page } = studio;
  await recordFor(studio, 0.6);
  await page.evaluate(() => mishaps.unplugMicrophone(false));
  await studio.expectMessage(/microphone changed at 0:/);
  await expectStillHeard(studio);
  await page.evaluate(() => mishaps.unplugMicrophone(true));
  await studio.expectMessage(/microphone changed.*2 gaps/);
  await expectStillHeard(studio);
  expect(await page.evaluate(() => probes.tracks.map((track) => track.readyState))).toEqual(["ended", "ended", "live"]);

  await page.evaluate(() => mishaps.muteMicrophone(true));
  await expect(studio.note).not.toHaveText(/^C4/);
  await page.evaluate(() => mishaps.muteMicrophone(false));
  await studio.expectMessage(/muted the microphone/);
  await expectStillHeard(studio);

  const sung = await sungSeconds(studio);
  await page.evaluate(() => {
    navigator.mediaDevices.getUserMedia = () => Promise.reject(new DOMException("No device", "NotFoundError"));
    mishaps.unplugMicrophone(false);
  });
  await studio.expectMessage(/unplugged/);
  await expectKept(studio, sung);
});

test("a hidden tab and lost graphics cost no sound, and the screen stays awake only for the take", async ({
  visit,
}) => {
  const studio = await visit(singer());
  const { page } = studio;
  const awake = () => page.evaluate(() => mishaps.screenKeptAwake());
  await recordFor(studio, 0.6);
  expect(await awake()).toBe(true);

  const beforeHiding = await sungSeconds(studio);
  const hiddenFor = await page.evaluate(async () => {
    const clock = () => probes.contexts.find(({ state }) => state === "running")?.currentTime ?? 0;
    const start = clock();
    mishaps.hide(true);
    await new Promise((resolve) => setTimeout(resolve, 1000));
    mishaps.hide(false);
    const elapsed = clock() - start;
    await new Promise(requestAnimationFrame);
    return elapsed;
  });
  expect(hiddenFor).toBeGreaterThan(0.5);
  expect(await sungSeconds(studio)).toBeGreaterThan(beforeHiding + hiddenFor - 0.25);
  await expect.poll(awake).toBe(true);

  await page.evaluate(() => mishaps.loseGraphics());
  await studio.expectMessage(/switched off this page's graphics/);
  await expect(studio.button("Stop")).not.toHaveCSS("color", "rgba(0, 0, 0, 0)");
  await expectStillHeard(studio);
  await expect(page.getByRole("alert", { name: "Interruption" })).toHaveCount(0);
  const sung = await sungSeconds(studio);
  await studio.press("Stop");
  await expect.poll(awake).toBe(false);
  await page.evaluate(() => mishaps.restoreGraphics());
  await expect(page.getByText(/switched off/)).toHaveCount(0);
  await expectKept(studio, sung);
});

test("restored graphics show the same picture, pixel for pixel", async ({ visit }) => {
  const studio = await visit({ prepare: installMishaps });
  const { page } = studio;
  await studio.pick(sing("two.wav", "C4:chest:a:1 A4:head:a:1"));
  await studio.expectTake(2);
  await studio.expectIdle();
  const before = await page.screenshot();
  const looksAsBefore = async () => before.equals(await page.screenshot());
  await page.evaluate(() => mishaps.loseGraphics());
  await expect.poll(looksAsBefore).toBe(false);
  await page.evaluate(() => mishaps.restoreGraphics());
  await expect.poll(looksAsBefore).toBe(true);
});
