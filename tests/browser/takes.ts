// The library as a user meets it.
import { expect, type Locator } from "@playwright/test";
import { scratch } from "../support/cli";
import { Studio } from "./studio";

/** The rows of the open list of takes. */
export function rows({ page }: Studio): Locator {
  return page.getByRole("list", { name: "Saved takes" }).getByRole("listitem");
}

export function news({ page }: Studio, words: RegExp): Locator {
  return page.getByRole("status").filter({ hasText: words });
}

export async function openTab({ page }: Studio, url = page.url()): Promise<Studio> {
  const tab = await page.context().newPage();
  await tab.goto(url);
  return new Studio(tab);
}

export async function openFirstTake(studio: Studio): Promise<void> {
  await studio.press("Takes");
  await rows(studio).first().getByRole("button").first().click();
  await expect(studio.button("Play")).toBeEnabled();
}

export async function recordFor(studio: Studio, seconds: number): Promise<void> {
  await studio.press("Record");
  await expect.poll(() => sungSeconds(studio), { intervals: [100] }).toBeGreaterThan(seconds);
}

export async function sungSeconds(studio: Studio): Promise<number> {
  return Number((await studio.readOut("Position").textContent())?.match(/^0:([\d.]+)$/)?.[1] ?? 0);
}

/** Presses a button, and returns the path of the file that it downloads. */
export async function download(studio: Studio, button: string): Promise<string> {
  const [file] = await Promise.all([studio.page.waitForEvent("download"), studio.press(button)]);
  const path = scratch(file.suggestedFilename());
  await file.saveAs(path);
  return path;
}

export async function addComment(studio: Studio, text: string): Promise<void> {
  await studio.press("Comments");
  await studio.page.getByRole("textbox", { name: "New comment" }).fill(text);
  await studio.press("Add comment");
}
