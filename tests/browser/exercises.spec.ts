// Exercises, with synthesised singing that is right and singing that is wrong in a known way.
import { expect } from "@playwright/test";
import { sing } from "../support/cli";
import { test } from "./fixtures";
import { installMishaps } from "./mishaps";
import type { Studio } from "./studio";
import { openFirstTake, rows } from "./takes";

async function openExercise(studio: Studio, name: RegExp): Promise<void> {
  await studio.option("View: Exercises").click();
  await studio.page.getByRole("button", { name }).click();
}

test("a note held in tune, in the key that the singer chose, is praised", async ({ visit }) => {
  const studio = await visit({ microphone: sing("held.wav", "A#3:chest:a:20") });
  await openExercise(studio, /^Held note on B3/);
  await studio.press("Key: lower");
  await expect(studio.readOut("Targets")).toHaveText("A#3");
  await studio.press("Start exercise");
  await expect(studio.readOut("Count-in")).toBeAttached();

  await expect(studio.readOut("How it went")).toHaveText("The note was in tune and steady.");
  await expect(studio.readOut("Score")).toHaveText(/^(9\d|100) of 100/);
  const noticesEnd = await studio.page.locator(".notices").evaluate((tray) => tray.getBoundingClientRect().right);
  const [scoresStart] = await studio.pointIn(studio.button("Again"), 0);
  expect(noticesEnd, "a notice would cover the scores").toBeLessThan(scoresStart);
  await studio.press("Next key");
  await expect(studio.page.getByText("Held note on B3", { exact: true })).toBeVisible();
});

test("a muted microphone is not held against the singer, in the saved take either", async ({ visit }) => {
  const studio = await visit({ microphone: sing("held.wav", "A#3:chest:a:20"), prepare: installMishaps });
  const verdict = studio.readOut("How it went");
  await openExercise(studio, /^Held note on B3/);
  await studio.press("Start exercise");
  await expect(studio.readOut("Count-in")).toBeAttached();
  await studio.page.evaluate(() => mishaps.muteMicrophone(true));
  await expect(verdict).toHaveText("The recording was interrupted, so there is no score.");

  await studio.page.reload();
  await openFirstTake(studio);
  await expect(verdict).toHaveText("The recording was interrupted, so there is no score.");
});

test("a flat top note is named, and named again when the saved take is opened", async ({ visit }) => {
  const beats = ["G3", "B3", "D4", "G4-35", "D4", "B3", "G3", "G3"].map((note) => `${note}:chest:a:0.75`);
  // The rest stands for the tone and the count-in. Chromium starts the file a little before the take starts.
  const studio = await visit({ microphone: sing("flat_top.wav", `rest:5.3 ${beats.join(" ")} rest:5`) });
  const verdict = studio.readOut("How it went");
  const note = (name: RegExp) => studio.page.getByRole("button", { name });
  await openExercise(studio, /^Major arpeggio in G3/);
  await studio.press("Start exercise");

  await expect(verdict).toHaveText(/^Flat by 3[3-7] cents on the top note/);
  await expect(note(/^Note 4, G4: .* 3[3-7] cents flat/)).toBeEnabled();
  await expect(note(/^Note 2, B3: .* in tune/)).toBeEnabled();
  const said = (await verdict.textContent()) ?? "";

  await studio.page.reload();
  await openFirstTake(studio);
  await expect(verdict).toHaveText(said);
  await studio.press("Takes");
  await expect(rows(studio)).toHaveText([/Major arpeggio in G3/]);
});
