// A walk through every page and dialog, with an audit of each.
import { expect } from "@playwright/test";
import { sing } from "../support/cli";
import { audit } from "./audit";
import { test } from "./fixtures";
import type { Studio } from "./studio";
import { addComment, recordFor } from "./takes";

test.describe.configure({ timeout: 180_000 });

const phrase = () => sing("phrase.wav", "A3:chest:a:1 C4:chest:o:1 E4:head:a:1:5.5:50");

/** Presses these buttons in turn, audits the dialog that the last one opens, and closes all. */
async function auditDialog(studio: Studio, ...buttons: string[]): Promise<void> {
  const { page } = studio;
  for (const name of buttons) await studio.press(name);
  await expect(page.getByRole("dialog").last()).toBeVisible();
  await audit(page, buttons.at(-1) ?? "");
  for (let open = await page.getByRole("dialog").count(); open > 0; --open) {
    await page.keyboard.press("Escape");
    await expect(page.getByRole("dialog")).toHaveCount(open - 1);
  }
}

async function auditPages(studio: Studio, state: string): Promise<void> {
  for (const name of ["Voice", "Exercises", "Progress", "Sing"]) {
    await studio.option(`View: ${name}`).click();
    await expect(studio.option(`View: ${name}`)).toBeChecked();
    await audit(studio.page, `${name}, ${state}`);
  }
}

test("a first visit's pages and dialogs serve anyone", async ({ visit }) => {
  const studio = await visit({ phone: true });
  await auditPages(studio, "empty");
  await auditDialog(studio, "More");
  await auditDialog(studio, "Paste link");
  await auditDialog(studio, "More", "Keyboard shortcuts");
  await auditDialog(studio, "More", "My voice");
  await auditDialog(studio, "More", "My voice", "Tune to my voice");
});

test("a take's pages and dialogs serve anyone", async ({ visit }) => {
  const studio = await visit({ phone: true, microphone: phrase() });
  const { page } = studio;
  await recordFor(studio, 1);
  await audit(page, "Recording");
  await studio.press("Stop");
  await addComment(studio, "Open the vowel");
  await auditPages(studio, "with a take");
  for (const name of ["Takes", "Comments", "Edit and export", "Share"]) await auditDialog(studio, name);
  await auditDialog(studio, "Share", "Set up a store");
  for (const name of ["Isolate", "Take in words"]) await auditDialog(studio, "More", name);
  await auditDialog(studio, "More", "My voice", "Voice profiles");
  await studio.press("View options");
  await audit(page, "View options");
});
