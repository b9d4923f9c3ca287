// The vowel, register breaks and the Voice view.
import { expect } from "@playwright/test";
import { sing } from "../support/cli";
import { test } from "./fixtures";

test("a singer sees the vowel, a break, and the voice close up", async ({ visit }) => {
  const studio = await visit({ microphone: sing("flip.wav", "A3:chest:a:2.5 A4:head:i:2.5 rest:0.5") });
  await studio.press("Record");
  await expect(studio.readOut("Current vowel")).toHaveText("a");
  await expect(studio.readOut("Register breaks")).toHaveText(/to head at A4/);

  await studio.option("View: Voice").click();
  await expect(studio.readOut("Waveform")).toHaveText(/^5 closures/);
  await studio.option("Panel: Pulse").click();
  await expect(studio.readOut("Glottal pulse")).toHaveText(/^Too high/);
  await studio.press("Figures");
  await expect(studio.readOut("Normalised amplitude quotient")).toHaveText(/^0\.\d\d$/);
});
