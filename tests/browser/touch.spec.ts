// Fingers, a turned phone, and screens of any density.
import { expect, type Page } from "@playwright/test";
import { sing } from "../support/cli";
import { test } from "./fixtures";

type Point = [x: number, y: number];
type Touch = { id: number; x: number; y: number };

/** Each finger goes from its first point to its second, all at once, in a flick as fast on any machine. */
async function swipe(page: Page, ...fingers: [from: Point, to: Point][]): Promise<void> {
  const session = await page.context().newCDPSession(page);
  const flickSeconds = 0.04;
  const start = Date.now() / 1000;
  const report = (type: "touchStart" | "touchMove" | "touchEnd", share: number, touchPoints: Touch[]) =>
    session.send("Input.dispatchTouchEvent", { type, touchPoints, timestamp: start + share * flickSeconds });
  for (const share of [0, 0.25, 0.5, 0.75, 1]) {
    const touchPoints = fingers.map(([[x, y], [toX, toY]], id) => ({
      id,
      x: x + share * (toX - x),
      y: y + share * (toY - y),
    }));
    await report(share === 0 ? "touchStart" : "touchMove", share, touchPoints);
  }
  await report("touchEnd", 1, []);
}

test("fingers tap, pinch and drag the plot, and scroll a dialog on a turned phone", async ({ visit }) => {
  const studio = await visit({ phone: true });
  const { page } = studio;
  await studio.pick(sing("two.wav", "C4:chest:a:2 A4:head:a:2"));
  await studio.expectTake(4);
  const at = (share: number) => studio.pointIn(studio.plot, share);
  const expectTapToRead = async (seconds: number) => {
    await page.touchscreen.tap(...(await at(0.9)));
    await expect.poll(async () => Math.abs((await studio.position()) - seconds)).toBeLessThan(0.2);
  };
  await expectTapToRead(3.6);
  await expect(studio.pointerReading).toHaveText(/^A4/);
  await swipe(page, [await at(0.35), await at(0.2)], [await at(0.65), await at(0.8)]);
  await expectTapToRead(2.8);
  await swipe(page, [await at(0.2), await at(0.7)]);
  await expectTapToRead(1.8);
  expect(await page.evaluate(() => visualViewport?.scale)).toBe(1);

  await page.setViewportSize({ width: 780, height: 360 });
  await expect(page.locator("canvas")).toHaveJSProperty("height", 360);
  await expect(studio.note).toHaveText(/^C4/);
  await studio.button("More").tap();
  const last = studio.button("Keyboard shortcuts");
  await expect(last).not.toBeInViewport();
  const [x, y] = await studio.pointIn(studio.button("Compare"), 0.5);
  await swipe(page, [
    [x, y],
    [x, 0],
  ]);
  await last.tap({ timeout: 5000 });
  await expect(page.getByRole("dialog", { name: "Keyboard shortcuts" })).toBeVisible();
});

test("a tap straight after a flick across the plot presses its button, even if the finger slips", async ({ visit }) => {
  const studio = await visit({ phone: true });
  const { page } = studio;
  await studio.pick(sing("two.wav", "C4:chest:a:2 A4:head:a:2"));
  await studio.expectTake(4);
  const [x, y] = await studio.pointIn(studio.button("More"), 0.5);
  await swipe(page, [await studio.pointIn(studio.plot, 0.9), await studio.pointIn(studio.plot, 0.1)]);
  await swipe(page, [
    [x, y],
    [x - 4, y],
  ]);
  await expect(page.getByRole("dialog", { name: "More" })).toBeVisible();
});

/** The greatest step in brightness between two neighbouring pixels of a PNG, as a share of its whole contrast. */
async function steepestEdge(png: number[]): Promise<number> {
  const image = await createImageBitmap(new Blob([Uint8Array.from(png)]));
  const sheet = new OffscreenCanvas(image.width, image.height).getContext("2d");
  sheet?.drawImage(image, 0, 0);
  const greens = [...(sheet?.getImageData(0, 0, image.width, image.height).data ?? [])].filter((_, i) => i % 4 === 1);
  const steps = greens.map((green, i) => Math.abs(green - (greens[i - image.width] ?? green)));
  return Math.max(...steps) / (Math.max(...greens) - Math.min(...greens));
}

for (const pixelRatio of [1, 2.625, 3]) {
  test(`letters are sharp at a pixel ratio of ${pixelRatio}`, async ({ visit }) => {
    const studio = await visit({ phone: true, pixelRatio });
    const { page } = studio;
    const [x, y] = await studio.pointIn(studio.button("Start singing"), 0.5);
    await expect(page.locator("canvas")).toHaveJSProperty("width", Math.round(390 * pixelRatio));
    const letters = await page.screenshot({ clip: { x: x - 16, y: y - 10, width: 64, height: 20 } });
    // A sharp edge takes two steps at most. One that was drawn at ratio 1 and stretched takes `pixelRatio` of them.
    expect(await page.evaluate(steepestEdge, [...letters])).toBeGreaterThan(0.48);
  });
}
