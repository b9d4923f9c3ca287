// Singing with accompaniment, vibrato, and the tools that isolate.
import { expect } from "@playwright/test";
import { singOverChord } from "../support/backing";
import { sing } from "../support/cli";
import { readWav, writeWav } from "../support/wav";
import { test } from "./fixtures";

const tune = "G4:chest:a:2:6:50 F4:chest:a:2:6:50";

test("the app suggests accompanied mode and switches in the middle of a take", async ({ visit }) => {
  const studio = await visit({ microphone: singOverChord("band.wav", tune) });
  await studio.press("Record");
  await studio.expectMessage(/sounds accompanied/);
  await expect(studio.register).toHaveText("unreliable");
  await studio.press("Switch to Accompanied");
  await studio.expectReading("G4", "not judged with accompaniment");
  await expect(studio.readOut("Current vibrato")).toHaveText(/^(5\.[89]|6\.[012]) Hz ±\d+ cents$/);
  await studio.press("Stop");
  await studio.option("Mode: Solo").click();
  await expect(studio.readOut("Register lane")).toHaveText(/unreliable/);
});

test("a band isolates one harmonic with its vibrato, and the original comes back", async ({ visit }) => {
  const studio = await visit();
  await studio.pick(sing("vibrato.wav", "A3:chest:a:3:6:50"));
  await studio.expectTake(3);
  await studio.seek(1.5);
  const vibrato = /^6\.0 Hz ±(4[89]|5[012]) cents, after 0\.\d s, \d+% regular$/;
  await expect(studio.readOut("Current vibrato")).toHaveText(vibrato);

  await studio.press("Isolate");
  await studio.press("Choose a band");
  await studio.press("Isolate band");
  await expect(studio.readOut("Isolated sound")).toHaveText(/reads as a higher note/);
  await studio.seek(1.5);
  await studio.expectReading("A4", "not judged on isolated sound");
  await expect(studio.readOut("Current vibrato")).toHaveText(vibrato);
  await studio.press("Play");
  await expect.poll(() => studio.position()).toBeGreaterThan(1.6);
  await studio.press("Back to original");
  await studio.expectReading("A3", "chest");
});

test("isolating the voice can be cancelled, and works on a selection", async ({ visit }) => {
  const studio = await visit();
  await studio.pick(writeWav("lesson.wav", readWav(singOverChord("verse.wav", tune)), { repeats: 15 }));
  await studio.expectTake(60);
  await studio.press("Isolate");
  await studio.press("Isolate voice");
  await expect(studio.page.getByRole("progressbar")).toHaveAttribute("aria-valuenow", /^[1-9]/);
  await studio.press("Cancel");
  await studio.expectTake(60);
  await expect(studio.readOut("Isolated sound")).toHaveCount(0);

  await studio.seek(2);
  await studio.page.keyboard.press("[");
  await studio.seek(4);
  await studio.page.keyboard.press("]");
  await studio.press("Isolate");
  await studio.press("Isolate voice");
  await studio.expectTake(2);
  await studio.seek(1);
  await studio.expectReading("F4", "not judged on isolated sound");
  await studio.press("Back to original");
  await studio.expectTake(60);
});
