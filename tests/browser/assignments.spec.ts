// An assignment's way from a teacher's take to a student's score, each in a profile of their own.
import { expect } from "@playwright/test";
import { sing } from "../support/cli";
import { test } from "./fixtures";
import { closeDialog, copied, scannedCode } from "./sharing";
import { rows } from "./takes";

test("a teacher sends part of a take, and a student sings it an octave lower and compares", async ({ visit, site }) => {
  const teacher = await visit();
  await teacher.pick(sing("teacher.wav", "E4:chest:a:1 rest:1 C4:chest:a:0.8 D4:chest:a:0.8 rest:0.4"));
  await teacher.expectTake(4);
  await teacher.drag(teacher.plot, 0.45, 0.97);
  await teacher.press("More");
  await teacher.press("Make an assignment");
  await expect(teacher.readOut("Notes found")).toHaveText(/^Found 2 notes in your selection.*: C4, D4\.$/);
  await teacher.page.getByRole("textbox", { name: "Title" }).fill("Шаг <b>");
  await teacher.page.getByRole("textbox", { name: /^Instructions/ }).fill("Lightly.");
  await teacher.press("Make and send");
  const silentLink = await copied(teacher, "Copy exercise link");
  expect(silentLink.length).toBeLessThan(2000);
  expect(await scannedCode(teacher.page)).toBe(silentLink);
  await teacher.press("Send with sound");
  const linkWithSound = await copied(teacher, "Copy link");
  await teacher.page.close();

  // The student stays on the first note.
  const student = await visit({ url: linkWithSound, microphone: sing("student.wav", "C3:chest:a:20") });
  const { page } = student;
  await expect(page.getByLabel("Assignment", { exact: true })).toHaveText("Шаг <b>");
  await student.press("Takes");
  await expect(rows(student)).toHaveText([/Шаг <b>.*assignment/]);
  await closeDialog(student);

  // On a later visit the link without sound finds the same assignment, and the teacher's take with it.
  await page.goto(site.url);
  await page.goto(silentLink);
  await student.press("Hear the teacher");
  await expect.poll(() => page.evaluate(() => probes.pieces.some(({ peak }) => peak > 0.05))).toBe(true);
  await student.press("Octave down");
  await student.press("Start exercise");
  await expect(page.getByRole("button", { name: /^Note 1, C3: .*in tune/ })).toBeVisible();
  await expect(page.getByRole("button", { name: /^Note 2, D3: .*sang C3 instead/ })).toBeVisible();
  await student.press("Exercise options");
  await student.press("Compare with the teacher");
  await expect(student.readOut("Alignment")).toHaveText(/1 octave down, [\d.]+ s later/);

  await student.option("View: Exercises").click();
  const cards = page.getByRole("button", { name: /^Assignment \d/ });
  await expect(cards).toHaveCount(1);
  await page.getByRole("button", { name: /^Remove Assignment 1/ }).click();
  await expect(cards).toHaveCount(0);
  await student.press("Undo");
  await expect(cards).toHaveCount(1);
});

test("a built-in exercise goes as a link in the teacher's key, and a cut link says so", async ({ visit }) => {
  const studio = await visit();
  const { page } = studio;
  await studio.option("View: Exercises").click();
  await page.getByRole("button", { name: /^Held note/ }).click();
  await studio.press("Exercise options");
  await studio.press("Send to a student");
  const link = await copied(studio, "Copy exercise link");
  await expect(studio.button("Send with sound")).toBeHidden();

  await page.goto(link.slice(0, -6));
  await studio.expectMessage(/exercise is cut short/);
  await studio.press("Takes");
  await page.getByRole("dialog").getByRole("button", { name: "Paste link" }).click();
  await page.getByRole("textbox", { name: "Link", exact: true }).fill(`For Friday: ${link}.`);
  await studio.press("Open link");
  await expect(page.getByRole("dialog")).toBeHidden();
  await studio.option("View: Exercises").click();
  const builtIn = await page.getByRole("button", { name: /^Held note/ }).getAttribute("aria-label");
  await expect(studio.button(`Assignment 1: ${builtIn}`)).toBeVisible();
});
