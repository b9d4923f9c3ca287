// Steps that the tests of sharing have in common.
import { expect, type Page } from "@playwright/test";
import jsQR from "jsqr";
import { sing } from "../support/cli";
import type { Studio } from "./studio";

export const lesson = () => sing("Ария <b>.wav", "C4:chest:a:1 A4:head:a:1");

export async function openLesson(studio: Studio): Promise<void> {
  await studio.pick(lesson());
  await studio.expectTake(2);
}

export async function expectLesson(studio: Studio): Promise<void> {
  await studio.expectTake(2);
  await studio.seek(1.5);
  await studio.expectReading("A4", "head");
}

/** Presses a button of an open dialog, and returns what it copied. */
export async function copied(studio: Studio, button: string): Promise<string> {
  await studio.page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await studio.press(button);
  await expect(studio.page.getByText("Copied.")).toBeVisible();
  return studio.page.evaluate(() => navigator.clipboard.readText());
}

export function closeDialog(studio: Studio): Promise<void> {
  return studio.page.keyboard.press("Escape");
}

/** What a camera would read from the QR code on screen. */
export async function scannedCode(page: Page): Promise<string | undefined> {
  const { side, pixels } = await page.getByRole("img", { name: /QR code/ }).evaluate((code: HTMLCanvasElement) => {
    const side = 3 * code.width;
    const large = new OffscreenCanvas(side, side).getContext("2d") as OffscreenCanvasRenderingContext2D;
    large.imageSmoothingEnabled = false;
    large.drawImage(code, 0, 0, side, side);
    return { side, pixels: large.getImageData(0, 0, side, side).data.join() };
  });
  return jsQR(Uint8ClampedArray.from(pixels.split(","), Number), side, side)?.data;
}
