// The sounds that the app makes: what comes back of them, and slow playback.
import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { writeWav } from "../support/wav";
import { test } from "./fixtures";
import { loopBack } from "./loopback";
import { download, openFirstTake, recordFor } from "./takes";

test("an exercise that hears only itself measures the delay and scores nothing", async ({ visit }) => {
  const studio = await visit({ prepare: loopBack });
  await studio.press("Drone and metronome");
  await studio.press("Drone note: higher");
  await studio.press("Drone note: higher");
  await studio.press("Drone");
  await studio.press("Close");
  await studio.option("View: Exercises").click();
  // The drone holds the very note that is asked for, perfectly.
  await studio.page.getByRole("button", { name: /^Held note on B3/ }).click();
  await studio.press("Start exercise");

  await expect(studio.readOut("How it went")).toHaveText(/app's own sound/);
  await expect(studio.readOut("Score")).not.toHaveText(/\d/);
  await studio.press("Stop the drone");
  await studio.expectIdle();

  await studio.page.reload();
  await openFirstTake(studio);
  await expect(studio.readOut("The app's own sound")).toHaveText(/^0:(0[7-9]|1\d)/);
  await expect(studio.readOut("Score")).not.toHaveText(/\d/);
  await studio.press("Edit and export");
  const rows = readFileSync(await download(studio, "Export CSV"), "utf8").split("\n");
  expect(rows.length).toBeGreaterThan(700);
  expect(rows.filter((row) => row.includes(",B3,"))).toEqual([]);
});

test("the delay is measured by loopback and remembered", async ({ visit }) => {
  const studio = await visit({ prepare: loopBack });
  const openDelay = async () => {
    await studio.press("Drone and metronome");
    await studio.press("Sound delay");
  };
  await openDelay();
  await studio.press("Measure");
  await expect(studio.readOut("Measurement")).toHaveText(/came back after (179|18[01]) ms/);
  await studio.page.reload();
  await openDelay();
  await expect(studio.readOut("Delay")).toHaveText(/^(179|18[01]) ms/);
});

test("keys and the metronome sound into a take, which holds no singing", async ({ visit }) => {
  const studio = await visit({ prepare: loopBack });
  await studio.press("Drone and metronome");
  await studio.press("Metronome");
  await studio.press("Close");
  await recordFor(studio, 0.2);
  await studio.page.getByRole("slider", { name: "Keyboard" }).press("ArrowUp");
  await expect(studio.readOut("The app's own sound")).toHaveText(/^0:0(0\.[6-9]|[12])/);
  await studio.press("Stop");
  await studio.expectMessage(/no singing/i);
  await studio.press("Stop the metronome");
  await studio.expectIdle();
});

test("half speed takes twice as long at the same pitch", async ({ visit }) => {
  const studio = await visit();
  const rate = 48000;
  const tone = Float32Array.from({ length: rate }, (_, i) => 0.3 * Math.sin((2 * Math.PI * 440 * i) / rate));
  await studio.pick(writeWav("tone.wav", tone));
  await studio.expectTake(1);
  const loaded = studio.page.waitForResponse(/playlist_slowed/);
  await studio.press("Speed: full");
  await (await loaded).finished();
  await studio.press("Speed: three quarters");
  await expect(studio.button("Speed: half")).toBeVisible();
  const heard = await studio.page.evaluateHandle(() => {
    const pieces: Float32Array[] = [];
    const { start } = AudioBufferSourceNode.prototype;
    AudioBufferSourceNode.prototype.start = function (at) {
      if (this.buffer) pieces.push(this.buffer.getChannelData(0).slice());
      start.call(this, at);
    };
    return pieces;
  });
  await studio.press("Play");
  await expect.poll(() => studio.position()).toBe(1);

  const samples = await heard.evaluate((pieces) => pieces.flatMap((piece) => [...piece]));
  expect(samples.length).toBe(2 * rate);
  const middle = samples.slice(rate / 4, rate / 4 + 1.5 * rate);
  const cycles = middle.filter((sample, i) => sample >= 0 && (middle[i - 1] ?? 0) < 0).length;
  expect(Math.abs(cycles - 1.5 * 440)).toBeLessThanOrEqual(1);
});
