// A walk through every page and dialog, with an audit of each.
import { expect } from "@playwright/test";
import { sing } from "../support/cli";
import { audit } from "./audit";
import { test } from "./fixtures";
import type { Studio } from "./studio";
import { addComment, news, recordFor } from "./takes";

test.describe.configure({ timeout: 240_000 });

const phrase = () => sing("phrase.wav", "A3:chest:a:1 C4:chest:o:1 E4:head:a:1:5.5:50");

/** Presses buttons in turn, audits the dialog that they lead to, and closes all. */
async function auditAfter(studio: Studio, ...buttons: string[]): Promise<void> {
  for (const name of buttons) await studio.press(name);
  await expect(studio.page.getByRole("dialog").last()).toBeVisible();
  await audit(studio.page, buttons.at(-1) ?? "");
  await closeDialogs(studio);
}

async function closeDialogs({ page }: Studio): Promise<void> {
  for (let open = await page.getByRole("dialog").count(); open > 0; --open) {
    await page.keyboard.press("Escape");
    await expect(page.getByRole("dialog")).toHaveCount(open - 1);
  }
}

async function auditOptions(studio: Studio, choice: string, options: string[], state = ""): Promise<void> {
  for (const name of options) {
    await studio.option(`${choice}: ${name}`).click();
    await expect(studio.option(`${choice}: ${name}`)).toBeChecked();
    await audit(studio.page, `${choice} ${name}${state}`);
  }
}

test("a first visit's pages and dialogs serve anyone", async ({ visit }) => {
  const studio = await visit({ phone: true });
  studio.page.setDefaultTimeout(20_000);
  await auditOptions(studio, "View", ["Voice", "Exercises", "Progress", "Sing"], ", empty");
  for (const name of ["More", "Paste link"]) await auditAfter(studio, name);
  for (const name of ["Keyboard shortcuts", "My voice", "Drone and metronome"]) await auditAfter(studio, "More", name);
  await auditAfter(studio, "More", "Drone and metronome", "Sound delay");
  await auditAfter(studio, "More", "My voice", "Tune to my voice");
  await auditAfter(studio, "More", "Find my range", "Enter it myself");
  for (const name of ["More", "Settings"]) await studio.press(name);
  await auditOptions(studio, "Settings", ["Tuning", "Names", "Picture", "Microphone", "General"]);
});

test("a take's pages and dialogs serve anyone", async ({ visit }) => {
  const studio = await visit({ phone: true, microphone: phrase() });
  studio.page.setDefaultTimeout(20_000);
  const { page } = studio;
  await recordFor(studio, 2);
  await audit(page, "Recording");
  await studio.press("Stop");
  await expect(news(studio, /seven days/)).toBeVisible();
  await auditAfter(studio, "Takes");
  await studio.dismiss(/seven days/);
  await addComment(studio, "Open the vowel");
  await auditOptions(studio, "View", ["Voice", "Progress", "Sing"], ", with a take");
  for (const name of ["Comments", "Edit and export", "Share"]) await auditAfter(studio, name);
  await auditAfter(studio, "Share", "Set up a store");
  for (const name of ["Isolate", "Take in words", "Make an assignment"]) await auditAfter(studio, "More", name);
  await auditAfter(studio, "More", "My voice", "Voice profiles");
  await studio.press("View options");
  await audit(page, "View options");
  await studio.press("View options");

  await studio.pick(phrase());
  await studio.expectTake(3);
  await auditAfter(studio, "More", "Compare");
  for (const name of ["More", "Compare"]) await studio.press(name);
  await page.getByRole("list", { name: "Other takes" }).getByRole("button").click();
  await expect(studio.button("Hear in turn")).toBeEnabled();
  await audit(page, "Comparison");
  await studio.press("Align or swap");
  await expect(studio.button("Swap the takes")).toBeVisible();
  await audit(page, "Aligning");
});

test("an exercise and its scores serve anyone", async ({ visit }) => {
  const studio = await visit({ phone: true, microphone: sing("held.wav", "B3:chest:a:20", { rate: 24000 }) });
  studio.page.setDefaultTimeout(20_000);
  const { page } = studio;
  await studio.option("View: Exercises").click();
  await page.getByRole("button", { name: /^Held note/ }).click();
  await expect(studio.button("Start exercise")).toBeEnabled();
  await audit(page, "Exercise");
  await auditAfter(studio, "Exercise options");
  await auditAfter(studio, "Exercise options", "Send to a student");
  await studio.press("Start exercise");
  await expect(studio.button("Stop")).toBeEnabled();
  await audit(page, "Attempt");
  await expect(studio.button("Again")).toBeEnabled();
  await expect(news(studio, /seven days/)).toBeVisible();
  await studio.dismiss(/seven days/);
  await audit(page, "Scores");
});
