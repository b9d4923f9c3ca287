// Two takes laid over each other and heard in turn.
import { writeFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { scratch, sing } from "../support/cli";
import { test } from "./fixtures";
import type { Studio } from "./studio";

async function askToCompare(studio: Studio): Promise<void> {
  await studio.press("More");
  await studio.press("Compare");
}

test("a take from the library is aligned, heard after the one on screen, and swapped with it", async ({ visit }) => {
  const studio = await visit();
  const { page } = studio;
  await studio.pick(sing("quiet.wav", "rest:1 A3:chest:a:0.8", { level: -40 }));
  await studio.expectTake(1.8);
  await studio.press("Save to library");
  await studio.drop(sing("loud.wav", "rest:0.2 A4:head:a:0.8"));
  await studio.expectTake(1);
  await askToCompare(studio);
  await page.getByRole("list", { name: "Other takes" }).getByRole("button", { name: /quiet/ }).click();
  await expect(studio.readOut("Alignment")).toHaveText(/1 octave up, 0\.(7[89]|8[012]) s earlier/);

  await studio.press("Hear in turn");
  const heard = async () => {
    const peaks = await page.evaluate(() => probes.pieces.map(({ peak }) => peak).filter((peak) => peak > 0.01));
    return peaks.map((peak) => (peak > 0.08 ? "loud" : "quiet")).filter((word, i, all) => word !== all[i - 1]);
  };
  await expect.poll(heard).toEqual(["loud", "quiet"]);
  await studio.expectIdle();

  await studio.press("Align or swap");
  await studio.press("Swap the takes");
  await studio.expectTake(1.8);
  await expect(studio.readOut("Alignment")).toHaveText(/1 octave down, 0\.\d+ s later/);
  await expect(page.getByLabel("Dashed line", { exact: true })).toHaveText("loud.wav");

  const chooseFile = async (path: string) => {
    await askToCompare(studio);
    const [chooser] = await Promise.all([page.waitForEvent("filechooser"), studio.press("Choose a file")]);
    await chooser.setFiles(path);
  };
  writeFileSync(scratch("notes.wav"), "no sound at all");
  await chooseFile(scratch("notes.wav"));
  await studio.expectMessage(/could not be compared, because/);
  await expect(page.getByLabel("Dashed line", { exact: true })).toHaveText("loud.wav");
  await studio.dismiss(/could not be compared/);
  await chooseFile(sing("third.wav", "rest:1 C4:chest:a:0.5"));
  await expect(page.getByLabel("Dashed line", { exact: true })).toHaveText("third.wav");
  await studio.press("End the comparison");
  await expect(studio.readOut("Alignment")).toBeHidden();
});
