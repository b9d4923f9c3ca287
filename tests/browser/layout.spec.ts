// The canvas and its controls at another size and pixel ratio.
import { expect } from "@playwright/test";
import { test } from "./fixtures";

test("the canvas follows the window pixel for pixel, and the controls stay on it", async ({ visit }) => {
  const studio = await visit({ pixelRatio: 1.5 });
  const canvas = studio.page.locator("canvas");
  await expect(canvas).toHaveJSProperty("width", 1200);
  await studio.page.setViewportSize({ width: 390, height: 700 });
  await expect(canvas).toHaveJSProperty("width", 585);
  await expect(canvas).toHaveJSProperty("height", 1050);
  await expect(studio.button("Record")).toBeVisible();
  for (const button of await studio.page.getByRole("button").all()) await expect(button).toBeInViewport({ ratio: 1 });
});
