// Opening, dropping and cancelling recordings, good and bad, and the demo.
import { readFileSync, writeFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { scratch, sing } from "../support/cli";
import { readWav, writeWav } from "../support/wav";
import { test } from "./fixtures";
import type { Studio } from "./studio";

function writeFile(name: string, content: string | Uint8Array): string {
  writeFileSync(scratch(name), content);
  return scratch(name);
}

async function openFirstTake(studio: Studio): Promise<void> {
  await studio.drop(sing("first.wav", "G3:chest:a:1.5"));
  await studio.expectTake(1.5);
}

async function expectFirstTakeWhole(studio: Studio): Promise<void> {
  await studio.expectTake(1.5);
  await studio.seek(0.5);
  await expect(studio.note).toHaveText(/^G3/);
  await studio.press("Play");
  const played = () => probes.pieces.reduce((sum, { duration, peak }) => sum + (peak > 0.05 ? duration : 0), 0);
  await expect.poll(() => studio.page.evaluate(played)).toBeCloseTo(1, 2);
}

test("the demo is labelled as synthesised, and its analyser is fetched only when asked for", async ({ visit }) => {
  const studio = await visit();
  const { page } = studio;
  await expect(studio.button("Try the demo")).toBeVisible();
  await studio.expectIdle();
  const analyser = page.context().waitForEvent("request", (request) => /offline.*\.wasm/.test(request.url()));
  await studio.press("Try the demo");
  await analyser;
  await expect.poll(() => studio.duration()).toBeGreaterThan(5);
  await expect(page.getByText(/synthesised/i).first()).toBeVisible();
  await studio.seek(0.5);
  await expect(studio.register).toHaveText("chest");
});

test("a long file shows progress, and Cancel brings the previous take back", async ({ visit }) => {
  const studio = await visit();
  await openFirstTake(studio);
  const second = readWav(sing("second.wav", "A4:head:a:1", { rate: 8000 }));
  await studio.pick(writeWav("lesson.wav", second, { rate: 8000, repeats: 3600 }));
  const progress = studio.page.getByRole("progressbar");
  await expect.poll(async () => Number(await progress.getAttribute("aria-valuenow"))).toBeGreaterThan(0);
  await studio.press("Cancel");
  await expect.poll(() => studio.page.workers().length).toBe(0);
  await expectFirstTakeWhole(studio);
});

test("a bad file gives its cause and leaves the previous take; a cut-off one gives what it holds", async ({
  visit,
}) => {
  const studio = await visit();
  const wav = readFileSync(sing("whole.wav", "D4:chest:a:4"));
  await openFirstTake(studio);
  for (const [name, content, cause] of [
    ["nothing.wav", "", /is empty/],
    ["<b>words.wav", "Warm up before you sing. ".repeat(100), /<b>words\.wav.*not an audio file/s],
    ["header.wav", wav.subarray(0, 30), /header\.wav.*cut off/s],
    ["broken.ogg", `OggS${"x".repeat(500)}`, /broken\.ogg.*damaged/s],
  ] as const) {
    await studio.pick(writeFile(name, content));
    await studio.expectMessage(cause);
  }
  await expectFirstTakeWhole(studio);

  await studio.pick(writeFile("half.wav", wav.subarray(0, wav.length / 2)));
  await studio.expectTake(2);
  await studio.expectMessage(/cut off/);
});

test("a WebM file opens through the browser's decoder", async ({ visit }) => {
  const studio = await visit({ microphone: sing("held.wav", "F4:head:a:4") });
  const webm = await studio.page.evaluate(async () => {
    const audio = { echoCancellation: false, noiseSuppression: false, autoGainControl: false };
    const recorder = new MediaRecorder(await navigator.mediaDevices.getUserMedia({ audio }));
    recorder.onstart = () => setTimeout(() => recorder.stop(), 1500);
    recorder.start();
    const { data } = await new Promise<BlobEvent>((resolve) => (recorder.ondataavailable = resolve));
    return [...new Uint8Array(await data.arrayBuffer())];
  });
  await studio.pick(writeFile("memo.webm", Uint8Array.from(webm)));
  await expect(studio.button("Play")).toBeEnabled();
  await studio.seek(0.6);
  await expect(studio.note).toHaveText(/^F4/);
});
