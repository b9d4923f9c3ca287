// Singing into the page.
import { expect } from "@playwright/test";
import { sing } from "../support/cli";
import { readWav, writeWav } from "../support/wav";
import { test } from "./fixtures";

test("a singer sees note and register, stops, listens, and leaves the page idle", async ({ visit }) => {
  const studio = await visit({ microphone: sing("two.wav", "C4:chest:a:2 rest:0.3 A4:head:a:2 rest:0.3") });
  const { page } = studio;
  await studio.press("Record");
  await studio.expectReading("C4", "chest");
  await studio.expectReading("A4", "head");
  expect(await page.evaluate(() => probes.tracks[0]?.getSettings())).toMatchObject({
    echoCancellation: false,
    noiseSuppression: false,
    autoGainControl: false,
  });
  await expect(page.getByRole("alert")).toHaveCount(0);

  const refinement = page.waitForEvent("worker");
  await studio.press("Stop");
  await refinement;
  await expect.poll(() => page.workers().length).toBe(0);
  await studio.expectIdle();

  await studio.press("Play");
  await studio.expectReading("C4", "chest");
  expect(await page.evaluate(() => Math.max(...probes.pieces.map(({ peak }) => peak)))).toBeGreaterThan(0.05);
  await studio.press("Pause");
  await studio.expectIdle();
});

test("no sound is lost while the page is stalled", async ({ visit }) => {
  const studio = await visit({ microphone: sing("held.wav", "C4:chest:a:4") });
  const audioClock = () => studio.page.evaluate(() => probes.contexts[0]?.currentTime ?? 0);
  await studio.press("Record");
  await expect(studio.note).toHaveText(/^C4/);
  const recordedBefore = await studio.duration();
  const before = await audioClock();
  await studio.page.evaluate(() => {
    const end = performance.now() + 2500;
    while (performance.now() < end);
  });
  const elapsed = (await audioClock()) - before;
  await studio.press("Stop");
  await expect(studio.button("Play")).toBeEnabled();
  expect(elapsed).toBeGreaterThan(1);
  expect(await studio.duration()).toBeGreaterThan(recordedBefore + elapsed - 0.05);
});

test("a stereo microphone wired in opposite polarities is heard", async ({ visit }) => {
  const voice = readWav(sing("mono.wav", "E4:chest:a:3"));
  const stereo = Float32Array.from([...voice].flatMap((sample) => [sample, -sample]));
  const studio = await visit({ microphone: writeWav("opposed.wav", stereo, { channels: 2 }) });
  await studio.press("Record");
  await expect(studio.note).toHaveText(/^E4/);
});

test("the keyboard alone records, stops, seeks and plays", async ({ visit }) => {
  const studio = await visit({ microphone: sing("held.wav", "C4:chest:a:4") });
  const { keyboard } = studio.page;
  await studio.tabTo(studio.button("Record"));
  await expect(studio.button("Record")).toHaveCSS("outline-style", "solid");
  await keyboard.press("Enter");
  await expect(studio.note).toHaveText(/^C4/);
  await expect(studio.note).toHaveAttribute("aria-live", "off");
  await expect(studio.button("Stop")).toBeFocused();
  await keyboard.press("Space");
  await expect(studio.button("Record")).toBeFocused();

  await studio.tabTo(studio.slider);
  await keyboard.press("End");
  await expect.poll(() => studio.position()).toBeCloseTo(await studio.duration(), 1);
  await keyboard.press("Home");
  await expect.poll(() => studio.position()).toBe(0);
  await keyboard.press("Space");
  await expect.poll(() => studio.position()).toBeGreaterThan(0);
  await expect(studio.slider).toBeFocused();
});
