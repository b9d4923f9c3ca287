// "Tune to my voice", with a microphone that sings what the page asks for.
import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { sing } from "../support/cli";
import { test } from "./fixtures";
import type { Studio } from "./studio";

declare global {
  /** Sings a WAV, given in Base64, into the microphone in place of the last one. */
  var singNow: (wav: string) => Promise<void>;
}

function installSinger(): void {
  navigator.mediaDevices.getUserMedia = async () => {
    const context = new AudioContext();
    const mouth = context.createMediaStreamDestination();
    const breath = new ConstantSourceNode(context, { offset: 0 });
    breath.connect(mouth);
    breath.start();
    let note: AudioBufferSourceNode | undefined;
    globalThis.singNow = async (wav) => {
      const buffer = await context.decodeAudioData(Uint8Array.from(atob(wav), (byte) => byte.charCodeAt(0)).buffer);
      note?.stop();
      note = new AudioBufferSourceNode(context, { buffer });
      note.connect(mouth);
      note.start();
    };
    probes.tracks.push(...mouth.stream.getTracks());
    return mouth.stream;
  };
}

async function singScale(studio: Studio, register: string): Promise<void> {
  for (const note of ["A3", "B3", "C#4", "D4", "E4"]) {
    const wav = readFileSync(sing("asked.wav", `${note}:${register}:a:6`, { rate: 24000 })).toString("base64");
    await expect(studio.readOut("Target note")).toHaveText(note);
    await studio.page.evaluate((bytes) => singNow(bytes), wav);
  }
}

test("tuning leads through chest and head notes, keeps the take, and lasts until it is reset", async ({ visit }) => {
  test.slow();
  const studio = await visit({ prepare: installSinger });
  await studio.pick(sing("kept.wav", "C4:chest:a:2"));
  await studio.expectTake(2);
  for (const name of ["My voice", "Tune to my voice", "Start"]) await studio.press(name);
  await singScale(studio, "chest");
  await studio.press("Continue");
  await singScale(studio, "head");
  await expect(studio.readOut("Instruction")).toHaveText(/With tuning, 10 of your 10 notes/);
  expect(await studio.page.evaluate(() => probes.tracks.map(({ readyState }) => readyState))).toEqual(["ended"]);
  await studio.press("Done");
  await expect(studio.readOut("Model in use")).toHaveText("tuned to you");
  await studio.expectTake(2);
  await studio.seek(1);
  await studio.expectReading("C4", "chest");

  await studio.page.reload();
  await expect(studio.readOut("Model in use")).toHaveText("tuned to you");
  for (const name of ["My voice", "Reset tuning", "Close"]) await studio.press(name);
  await expect(studio.readOut("Model in use")).toHaveText("default");
});

test("Esc in the middle of tuning releases the microphone", async ({ visit }) => {
  const studio = await visit({ microphone: sing("low.wav", "C3:chest:a:4") });
  for (const name of ["My voice", "Tune to my voice", "Start"]) await studio.press(name);
  await expect(studio.readOut("Your note")).toHaveText("C3: sing higher");
  await studio.page.keyboard.press("Escape");
  await expect(studio.button("Record")).toBeEnabled();
  await studio.expectIdle();
});
