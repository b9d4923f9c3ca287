// Settings that last: the notation, the picture and the microphone.
import { expect } from "@playwright/test";
import { sing } from "../support/cli";
import { writeWav } from "../support/wav";
import { test } from "./fixtures";
import { chooseSettings, pixelColumn } from "./settings";
import type { Studio } from "./studio";

function microphoneInUse({ page }: Studio): Promise<string | undefined> {
  return page.evaluate(() => probes.tracks.find(({ readyState }) => readyState === "live")?.label);
}

/** The distances in pixels between the bright stripes of the plot, from the top down. */
async function stripeGaps(studio: Studio): Promise<number[]> {
  const [x] = await studio.pointIn(studio.plot, 0.3);
  const box = await studio.plot.boundingBox();
  const column = await pixelColumn(studio.page, x, (box?.y ?? 0) + 50, (box?.height ?? 0) - 130);
  const bright = column.map(([, green = 0]) => green > 150);
  const tops = bright.flatMap((lit, y) => (lit && !bright.slice(Math.max(y - 8, 0), y).includes(true) ? [y] : []));
  return tops.slice(1).map((y, i) => y - (tops[i] ?? 0));
}

test("names and the reference pitch change the reading, and outlast a reload", async ({ visit }) => {
  const take = sing("a4.wav", "A4:head:a:1");
  const studio = await visit();
  const expectNote = async (text: RegExp) => {
    await studio.pick(take);
    await studio.expectTake(1);
    await studio.seek(0.5);
    await expect(studio.note).toHaveText(text);
  };
  await expectNote(/^A4 [+−-]?\d cents/);
  await chooseSettings(studio, { Tuning: ["Common: 432"], Names: ["Names: Do Re Mi"] });
  await expect(studio.note).toHaveText(/^La4 \+(2[7-9]|3[0-6]) cents/);
  await studio.page.reload();
  await expectNote(/^La4 \+(2[7-9]|3[0-6]) cents/);
});

test("a linear axis spaces the harmonics evenly, and a note axis does not", async ({ visit }) => {
  const harmonics = (_: unknown, i: number) =>
    [1, 2, 3, 4, 5, 6, 7, 8].reduce((sum, n) => sum + 0.05 * Math.sin((2 * Math.PI * 220 * n * i) / 48000), 0);
  const studio = await visit();
  await studio.pick(writeWav("harmonics.wav", Float32Array.from({ length: 48000 }, harmonics)));
  await studio.expectTake(1);
  const unevenness = async () => {
    const gaps = await stripeGaps(studio);
    return gaps.length < 2 ? Number.NaN : Math.max(...gaps) / Math.min(...gaps);
  };
  await expect.poll(unevenness).toBeGreaterThan(1.25);
  await chooseSettings(studio, { Picture: ["Axis: Linear (Hz)", "Window: Long"] });
  await expect.poll(unevenness).toBeLessThan(1.12);
});

test("the chosen microphone is used on the next visit, and the default when it has gone", async ({ visit }) => {
  const studio = await visit();
  const { page } = studio;
  await page.context().grantPermissions(["microphone"]);
  await chooseSettings(studio, { Microphone: [] }, () => page.getByRole("button", { name: /Input 2$/ }).click());
  await page.reload();
  await studio.press("Record");
  await expect.poll(() => microphoneInUse(studio)).toBe("Fake Audio Input 2");
  await studio.press("Stop");
  await expect.poll(() => microphoneInUse(studio)).toBeUndefined();

  await page.evaluate(() => {
    const devices = navigator.mediaDevices;
    const [list, open] = [devices.enumerateDevices.bind(devices), devices.getUserMedia.bind(devices)];
    devices.enumerateDevices = async () => (await list()).filter(({ label }) => !label.endsWith("Input 2"));
    devices.getUserMedia = (wanted = {}) =>
      (wanted.audio as MediaTrackConstraints).deviceId
        ? open({ audio: { deviceId: { exact: "gone" } } })
        : open(wanted);
  });
  await studio.press("Record");
  await studio.expectMessage(/microphone that you chose is not connected/);
  expect(await microphoneInUse(studio)).toBe("Fake Default Audio Input");
});
