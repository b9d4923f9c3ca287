// Opening a long lesson in Chromium, a first visit's download, and a page at rest.
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { expect } from "@playwright/test";
import { test } from "../browser/fixtures";
import type { Studio } from "../browser/studio";
import { built } from "../support/cli";
import { memoryOf } from "./page_memory";
import { percentile, report, singing } from "./singing";

/** Runs in the page. */
function timeFrames(): void {
  const request = requestAnimationFrame;
  const times: number[] = [];
  Reflect.set(window, "frameTimes", times);
  window.requestAnimationFrame = (callback) =>
    request((time) => {
      const start = performance.now();
      callback(time);
      times.push(performance.now() - start);
    });
}

/** The page thread's milliseconds for a frame, while the wheel turns over the plot. */
async function wheelCost(studio: Studio, x: number, y: number): Promise<string> {
  const { page } = studio;
  await page.mouse.move(...(await studio.pointIn(studio.plot, 0.5)));
  await studio.expectIdle();
  await page.evaluate("frameTimes.length = 0");
  for (let turn = 0; turn < 20; turn++) await page.mouse.wheel(x, y);
  await studio.expectIdle();
  const times = await page.evaluate<number[]>("frameTimes");
  const sum = times.reduce((total, time) => total + time, 0);
  return `${sum.toFixed(0)} ms in ${times.length} frames, median ${percentile(times, 0.5).toFixed(1)} ms`;
}

test("a lesson of 60 minutes against one of 6", async ({ visit }) => {
  const times: number[] = [];
  for (const minutes of [6, 60]) {
    const file = singing(minutes);
    const studio = await visit({ flags: ["--renderer-process-limit=1"], prepare: timeFrames });
    const { page } = studio;
    await expect(studio.button("Open file")).toBeEnabled();
    const memory = await memoryOf(page);
    const atRest = memory.now();
    const start = performance.now();
    await studio.pick(file);
    await page.waitForSelector('[aria-label="Spectrogram of the start of the take"]');
    report(
      `${minutes} min: first picture`,
      `${((performance.now() - start) / 1000).toFixed(2)} s after choosing the file`,
    );
    await page.waitForSelector('[aria-label="Play"]:not([aria-disabled])', { timeout: 0 });
    times.push(performance.now() - start);
    await studio.expectTake(60 * minutes);
    report(`${minutes} min: ready to play`, `${((times.at(-1) ?? 0) / 1000).toFixed(1)} s`);
    await studio.seek(30 * minutes);
    report(`${minutes} min: 20 steps of scrolling`, await wheelCost(studio, 100, 0));
    await page.keyboard.down("Control");
    report(`${minutes} min: 20 steps of zooming in`, await wheelCost(studio, 0, -20));
    await studio.press("Show the whole take");
    report(`${minutes} min: the same from the whole take`, await wheelCost(studio, 0, -20));
    const megabytes = `peak ${memory.peak().toFixed(0)} MB, then ${memory.now().toFixed(0)}; empty ${atRest.toFixed(0)}`;
    report(`${minutes} min: the page's process`, `${megabytes}; shared ${memory.shared().toFixed(0)}`);
    await page.close();
  }
  report("60 minutes against 6", `${((times[1] ?? 0) / (times[0] ?? 1)).toFixed(1)}× the time`);
});

test("a first visit, and the page at rest", async ({ visit, site }) => {
  const studio = await visit({ microphone: singing(2) });
  await studio.press("Record");
  await expect(studio.note).toHaveText(/^[A-G]/);
  const files = new Set(site.requests.map((path) => path.slice(new URL(site.url).pathname.length) || "index.html"));
  const bytes = [...files].reduce((sum, file) => sum + gzipSync(readFileSync(built(`site/${file}`))).length, 0);
  report("fetched until the first note is shown", `${(bytes / 1000).toFixed(0)} kB gzipped, in ${files.size} files`);
  await studio.press("Stop");
  await studio.expectIdle();
  report("after Stop", "no frames, no running audio, no microphone");
});
