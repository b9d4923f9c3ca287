// Naming, commenting, deleting, trimming, exporting and backing up takes.
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { expect } from "@playwright/test";
import { cli, scratch, sing } from "../support/cli";
import { test } from "./fixtures";
import type { Studio } from "./studio";
import { addComment, download, news, openFirstTake, openTab, recordFor, rows } from "./takes";

const title = "<b>Übung</b> 歌 🎵";
const formula = '=1+1,"歌"';

test("a take is named, found, commented in two tabs, deleted and brought back, sample for sample", async ({
  visit,
}) => {
  const studio = await visit({ microphone: sing("held.wav", "C4:chest:a:4") });
  const { page } = studio;
  await recordFor(studio, 1);
  await studio.press("Stop");
  await expect(news(studio, /seven days/)).toBeVisible();
  await studio.press("Edit and export");
  await page.getByLabel("Title").pressSequentially("r ");
  await page.getByLabel("Title").fill(title);
  await page.getByLabel("Student").fill("Аня");
  const sung = readFileSync(await download(studio, "Export WAV"));
  await studio.press("Done");
  await expect(studio.readOut("Take")).toHaveText(title);

  const other = await openTab(studio);
  await openFirstTake(other);
  await addComment(other, "<i>نفس</i>");
  await addComment(studio, "Open the vowel");
  for (const tab of [studio, other]) {
    await tab.press("Comments");
    await expect(tab.page.getByRole("listitem")).toContainText(["<i>نفس</i>", "Open the vowel"]);
    await tab.press("Close");
  }

  await studio.press("Comments");
  await page
    .getByRole("button", { name: /^Edit the comment/ })
    .last()
    .click();
  await page.getByRole("textbox", { name: "Comment", exact: true }).fill("Round the vowel");
  await studio.press("Done");
  await expect(other.readOut("Comment 2")).toHaveText("Round the vowel");
  await page
    .getByRole("button", { name: /^Delete the comment/ })
    .first()
    .click();
  await expect(page.getByRole("listitem")).toHaveText([/Round the vowel/]);
  await expect(other.readOut("Comment 1")).toHaveText("Round the vowel");
  await studio.press("Undo");
  await expect(page.getByRole("listitem")).toContainText(["<i>نفس</i>", "Round the vowel"]);
  await studio.press("Close");

  await studio.press("Takes");
  await page.getByRole("searchbox").fill("nobody");
  await expect(rows(studio)).toHaveCount(0);
  await page.getByRole("searchbox").fill("ubung аня vowel");
  await studio.press(`Delete ${title}`);
  await expect(rows(studio)).toHaveCount(0);
  await expect(other.button("Save to library")).toBeVisible();
  await studio.press("Undo");
  await expect(rows(studio)).toContainText([title]);
  await other.press("Edit and export");
  expect(readFileSync(await download(other, "Export WAV")).subarray(-50_000)).toEqual(sung.subarray(-50_000));
});

/** Leaves what "Tune to my voice" would, without the minute of singing. */
async function storeTuning(studio: Studio): Promise<void> {
  const scale = (register: string) =>
    sing(`library-${register}.wav`, ["A3", "C4", "D4", "E4"].map((note) => `${note}:${register}:a:1.5`).join(" "));
  const model = scratch("library-tuning.json");
  cli("calibrate", "--chest", scale("chest"), "--head", scale("head"), "--output", model);
  const store = (text: string) =>
    new Promise((resolve) => {
      const request = indexedDB.open("cantoscope");
      request.onsuccess = () => {
        const settings = request.result.transaction("settings", "readwrite").objectStore("settings");
        settings.put(text, "personalRegisterModel");
        settings.put("personal", "registerChoice");
        settings.transaction.oncomplete = resolve;
      };
    });
  await expect(studio.readOut("Model in use")).toHaveText("default");
  await studio.page.evaluate(store, readFileSync(model, "utf8"));
  await studio.page.reload();
}

test("a file is trimmed and exported, and a backup restores it once, with profile and tuning", async ({ visit }) => {
  const studio = await visit();
  await storeTuning(studio);
  await studio.pick(sing("phrase.wav", "A3:chest:a:1.5 C4:chest:o:1.5 E4:head:a:1"));
  await studio.expectTake(4);
  await studio.press("My voice");
  await studio.press("Voice profiles");
  await studio.page.getByRole("textbox").fill("Anna");
  await studio.press("Enrol take");
  await studio.press("Close");
  await studio.seek(2);
  await studio.page.keyboard.press("[");
  await addComment(studio, formula);

  await studio.press("Edit and export");
  await studio.press("Sounds like Anna: file it there");
  expect(readFileSync(await download(studio, "Export PNG")).length).toBeGreaterThan(10_000);
  expect(readFileSync(await download(studio, "Export TextGrid"), "utf8")).toContain('"=1+1,""歌"""');
  await studio.page.getByLabel("Title").fill(formula);
  const csv = await download(studio, "Export CSV");
  expect(basename(csv)).toBe("=1+1,_歌_.csv");
  expect(readFileSync(csv, "utf8")).toMatch(/^\uFEFFtime_s,.*\n2(\.0+)?,[^\n]*,"'=1\+1,""歌""",/s);
  const takeFile = await download(studio, "Export Cantoscope file");
  await studio.press("Trim to selection");
  await studio.expectTake(2);
  await expect(studio.button("Comment 1, at 0:00.0")).toBeVisible();
  await studio.press("Undo");
  await studio.expectTake(4);
  await studio.press("Takes");
  const backup = await download(studio, "Back up");

  const fresh = await visit();
  await fresh.drop(takeFile);
  await fresh.expectTake(4);
  await expect(fresh.readOut("Comment 1")).toHaveText(formula);
  await fresh.pick(backup);
  await expect(news(fresh, /Restored 1 take.*the tuning and 1 voice profile/)).toBeVisible();
  await expect(fresh.readOut("Singer")).toHaveText("Sounds like Anna");
  await expect(fresh.readOut("Model in use")).toHaveText("tuned to you");
  await addComment(fresh, "Mine");
  await fresh.pick(backup);
  await expect(news(fresh, /Restored 0 takes; 1 already here/)).toBeVisible();
  await fresh.press("Takes");
  await expect(rows(fresh)).toHaveText([/=1\+1,"歌".*Anna.*2 comments/]);
  await fresh.page.reload();
  await expect(fresh.readOut("Model in use")).toHaveText("tuned to you");
});
