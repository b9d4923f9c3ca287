// Each thing that can be wrong with a microphone or a browser gets a sentence, and the app goes on.
import { expect } from "@playwright/test";
import { sing } from "../support/cli";
import { readWav, writeWav } from "../support/wav";
import { test } from "./fixtures";

const voice = (options = {}) => sing("voice.wav", "C4:chest:a:4", options);

for (const [problem, words, options] of [
  ["a refused microphone", /allow/i, () => ({ microphone: voice(), refuseMicrophone: true })],
  ["a missing microphone", /no microphone/i, () => ({ prepare: pretendMissing })],
  ["a busy microphone", /other apps/i, () => ({ prepare: pretendBusy })],
  ["an insecure page", /https/i, () => ({ prepare: pretendInsecure })],
] as const) {
  test(`${problem} is explained, and files still open`, async ({ visit }) => {
    const studio = await visit(options());
    await studio.press("Record");
    await studio.expectMessage(words);
    await expect(studio.button("Record")).toBeEnabled();
    await studio.pick(voice());
    await studio.expectTake(4);
  });
}

function pretendMissing(): void {
  navigator.mediaDevices.getUserMedia = () => Promise.reject(new DOMException("No device", "NotFoundError"));
}

function pretendBusy(): void {
  navigator.mediaDevices.getUserMedia = () => Promise.reject(new DOMException("In use", "NotReadableError"));
}

function pretendInsecure(): void {
  Object.defineProperty(window, "isSecureContext", { value: false });
  Object.defineProperty(navigator, "mediaDevices", { value: undefined });
  Reflect.deleteProperty(window, "AudioWorkletNode");
}

test("processing that the browser kept on is named", async ({ visit }) => {
  const prepare = () => {
    const getUserMedia = navigator.mediaDevices.getUserMedia;
    navigator.mediaDevices.getUserMedia = () => getUserMedia({ audio: { noiseSuppression: true } });
  };
  const studio = await visit({ microphone: voice(), prepare });
  await studio.press("Record");
  await studio.expectMessage(/noise suppression/i);
});

const overdriven = () => readWav(voice()).map((sample) => 30 * sample);

for (const [problem, words, microphone] of [
  ["too quiet", /quiet/i, () => voice({ level: -58 })],
  ["clipping", /clipping|too loud/i, () => writeWav("clipped.wav", overdriven())],
  ["narrow-band", /Bluetooth/i, () => voice({ rate: 8000 })],
] as const) {
  test(`a voice that is ${problem} gets advice while recording goes on`, async ({ visit }) => {
    const studio = await visit({ microphone: microphone() });
    await studio.press("Record");
    await studio.expectMessage(words);
    await expect(studio.button("Stop")).toBeEnabled();
  });
}

test("a browser without WebGL 2 is told so", async ({ visit }) => {
  const studio = await visit({ flags: ["--disable-webgl2"] });
  await studio.expectMessage(/needs WebGL 2/);
});

test("a browser without SIMD is told so", async ({ visit }) => {
  const studio = await visit({ prepare: () => Object.assign(WebAssembly, { validate: () => false }) });
  await studio.expectMessage(/SIMD/);
});

test("a browser without AudioWorklet is told so, and files still open", async ({ visit }) => {
  const studio = await visit({ prepare: () => Reflect.deleteProperty(window, "AudioWorkletNode") });
  await studio.expectMessage(/cannot record/);
  await studio.pick(voice());
  await studio.expectTake(4);
});
