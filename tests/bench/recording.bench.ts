// Ten minutes of singing into Chromium with the page's CPU throttled, checked against what was sung.
import { expect } from "@playwright/test";
import { test } from "../browser/fixtures";
import { readWav } from "../support/wav";
import { memoryOf } from "./page_memory";
import { rate, report, singing } from "./singing";

const minutes = Number(process.env.MINUTES ?? 10);

/** Runs in the page. The stored take's rate, and its samples in Base64, piece by piece. */
async function storedTake(): Promise<{ sampleRate: number; pieces: string[] }> {
  const answer = <T>(request: IDBRequest<T>) =>
    new Promise<T>((resolve) => request.addEventListener("success", () => resolve(request.result)));
  const stores = (await answer(indexedDB.open("cantoscope"))).transaction(["takes", "audio"]);
  const [take] = await answer(stores.objectStore("takes").getAll());
  const chunks: Int16Array[] = await answer(stores.objectStore("audio").getAll());
  const text = (chunk: Int16Array) => Array.from(new Uint8Array(chunk.buffer), (byte) => String.fromCharCode(byte));
  return { sampleRate: take.sampleRate, pieces: chunks.map((chunk) => btoa(text(chunk).join(""))) };
}

/** The correlation of a stretch of the take with what was sung `lag` samples later, resampled linearly. */
function likeness(take: Int16Array, sung: Float32Array, step: number, first: number, count: number, lag: number) {
  let [product, takePower, sungPower] = [0, 1e-9, 1e-9];
  for (let i = first; i < first + count; i++) {
    const at = i * step + lag;
    const below = Math.floor(at);
    const expected = (sung[below] ?? 0) * (below + 1 - at) + (sung[below + 1] ?? 0) * (at - below);
    const got = take[i] ?? 0;
    product += got * expected;
    takePower += got * got;
    sungPower += expected * expected;
  }
  return { correlation: product / Math.sqrt(takePower * sungPower), audible: sungPower / count > 1e-6 };
}

test("a long recording on a slow page", async ({ visit }) => {
  const file = singing(Math.ceil(minutes) + 1);
  const studio = await visit({ microphone: file, phone: true });
  const { page } = studio;
  await expect(studio.button("Record")).toBeEnabled();
  const memory = await memoryOf(page);
  const session = await page.context().newCDPSession(page);
  await session.send("Emulation.setCPUThrottlingRate", { rate: 4 });
  await studio.press("Record");
  const megabytes: string[] = [];
  for (let tenth = 0; tenth < 10; tenth++) {
    await page.waitForTimeout(6000 * minutes);
    megabytes.push(memory.now().toFixed(0));
  }
  await studio.press("Stop");
  await expect(studio.button("Play")).toBeEnabled();
  await session.send("Emulation.setCPUThrottlingRate", { rate: 1 });
  report("the page's process, after each tenth", `${megabytes.join(" ")} MB`);

  const { sampleRate, pieces } = await page.evaluate(storedTake);
  const take = new Int16Array(
    new Uint8Array(Buffer.concat(pieces.map((piece) => Buffer.from(piece, "base64")))).buffer,
  );
  const sung = readWav(file);
  const step = rate / sampleRate;
  const window = sampleRate / 10;
  const bestLag = (first: number, lags: number[]) => {
    const fits = lags.map((lag) => likeness(take, sung, step, first, window, lag).correlation);
    return lags[fits.indexOf(fits.reduce((a, b) => Math.max(a, b)))] ?? 0;
  };
  const lagNear = (first: number, guess: number, reach: number) => {
    const around = (centre: number, count: number, spacing: number) =>
      Array.from({ length: 2 * count + 1 }, (_, i) => centre + (i - count) * spacing);
    return bestLag(first, around(bestLag(first, around(guess, reach, 1)), 10, 0.1));
  };
  // The microphone starts a little before the take. One lag must then fit all of it: a lost sample would change it.
  let lag = lagNear(2 * sampleRate, 0.75 * rate, rate);
  let [windows, unlike] = [0, 0];
  const slips: string[] = [];
  for (let first = sampleRate; first + 2 * window < take.length; first += window) {
    const { correlation, audible } = likeness(take, sung, step, first, window, lag);
    if (!audible) continue;
    windows++;
    if (correlation > 0.98 && bestLag(first, [lag, lag - step, lag + step]) === lag) continue;
    unlike++;
    const next = lagNear(first + window, lag, rate / 5);
    if (Math.abs(next - lag) < step / 2) continue;
    const count = `${(Math.abs(next - lag) / step).toFixed(0)} ${next > lag ? "lost" : "inserted"}`;
    slips.push(`${count} at ${(first / sampleRate).toFixed(1)} s`);
    lag = next;
  }
  expect(windows).toBeGreaterThan(100 * minutes);
  report("the take", `${(take.length / sampleRate).toFixed(1)} s at ${sampleRate} Hz`);
  report("tenths of a second with singing", `${windows}, of which ${unlike} are unlike what was sung`);
  report("samples lost or inserted", slips.join("; ") || "none");
});
