// Changes settings through their dialog, and reads what the screen shows.
import type { Page } from "@playwright/test";
import type { Studio } from "./studio";

/** `choices` names the options to take on each tab. `finish` runs on the last tab, before the dialog closes. */
export async function chooseSettings(studio: Studio, choices: Record<string, string[]>, finish?: () => Promise<void>) {
  for (const name of ["More", "Settings"]) await studio.press(name);
  for (const [tab, options] of Object.entries(choices)) {
    for (const name of [`Settings: ${tab}`, ...options]) await studio.option(name).click();
  }
  await finish?.();
  await studio.press("Close");
}

/** Red, green and blue of each pixel, from the top down. */
export async function pixelColumn(page: Page, x: number, y: number, height: number): Promise<number[][]> {
  const png = await page.screenshot({ clip: { x, y, width: 1, height } });
  return page.evaluate(
    async (bytes) => {
      const image = await createImageBitmap(new Blob([Uint8Array.from(bytes)]));
      const context = new OffscreenCanvas(1, image.height).getContext("2d");
      context?.drawImage(image, 0, 0);
      const data = [...(context?.getImageData(0, 0, 1, image.height).data ?? [])];
      return Array.from({ length: image.height }, (_, row) => data.slice(4 * row, 4 * row + 3));
    },
    [...png],
  );
}
