// The shipped WebAssembly modules, driven by the page's own code, must read a voice as the native CLI does.
import { readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { encodeOptions } from "../../web/src/core/analysis_options";
import { LiveCore, openBatch, quantum } from "../../web/src/core/live_core";
import { OfflineCore } from "../../web/src/core/offline_core";
import { singOverChord } from "../support/backing";
import { built, cli, sing } from "../support/cli";
import { readWav } from "../support/wav";
import { expectAgreement, readPackets } from "./compare";

function bytesOfFile(path: string) {
  const bytes = readFileSync(path);
  return { size: bytes.length, read: (offset: number, count: number) => bytes.subarray(offset, offset + count) };
}

const notes = "A2:chest:o:0.7 C4:chest:a:1 rest:0.3 A4:head:i:1 A5:head:u:0.7 E4:chest:a:1.2:5.5:60";

function runLive(
  samples: Float32Array,
  rate: number,
  batchSamples: number,
  options?: Uint8Array,
  before?: (core: LiveCore, at: number) => void,
) {
  const core = new LiveCore(readFileSync(built("wasm/site/live.wasm")), rate, batchSamples + quantum, options);
  const batches: ReturnType<typeof openBatch>[] = [];
  const drain = () => batches.push(openBatch(core.drain(new ArrayBuffer(core.batchBytes))));
  for (let at = 0; at < samples.length; at += quantum) {
    if (core.waitingSamples >= batchSamples) drain();
    before?.(core, at);
    core.process(samples.subarray(at, at + quantum));
  }
  core.finish();
  drain();
  return batches;
}

for (const [rate, batchSamples] of [
  [16000, 8000],
  [44100, 441],
  [48000, 24000],
] as const) {
  test(`the worklet's core agrees with analyze --live at ${rate} Hz, and passes on every sample`, () => {
    const file = sing("live.wav", notes, { rate });
    const samples = readWav(file);
    const batches = runLive(samples, rate, batchSamples);
    const packets = batches.map(({ packet }) => packet);
    expectAgreement(packets, cli("analyze", file, "--json", "--live"), true);
    const passedOn = Float32Array.from(batches.flatMap((batch) => [...batch.samples]));
    expect(Buffer.from(passedOn.buffer).equals(Buffer.from(samples.buffer))).toBe(true);
  });
}

for (const way of ["file", "stream"]) {
  test(`the worker's core agrees with analyze on a ${way}`, async () => {
    const rate = 44100;
    const file = sing("refined.wav", `${notes} ${notes}`, { rate });
    const core = new OfflineCore(readFileSync(built("wasm/site/offline.wasm")));
    const packets: Uint8Array[] = [];
    if (way === "file") {
      expect(core.openFile(bytesOfFile(file))).toBe("opened");
      while (core.read()) packets.push(core.copyPacket());
    } else {
      const samples = readWav(file);
      core.openStream(rate, samples.length);
      for (let at = 0; at < samples.length; at += rate) {
        const block = samples.subarray(at, at + rate);
        core.process([block, block]);
        packets.push(core.copyPacket());
      }
    }
    expect(core.finish(true)).toEqual({ cutOff: false });
    expectAgreement([...packets, core.copyPacket()], cli("analyze", file, "--json"));
  });
}

for (const [flag, options] of [
  ["--register-model=six-feature", { registerModel: "six-feature", accompanied: false }],
  ["--accompanied", { registerModel: "", accompanied: true }],
] as const) {
  test(`both cores take their options as the CLI takes ${flag}`, async () => {
    const file = (options.accompanied ? singOverChord : sing)("options.wav", notes);
    const native = (...flags: string[]) => cli("analyze", file, "--json", flag, ...flags);
    expect(native()).not.toBe(cli("analyze", file, "--json"));
    const live = runLive(readWav(file), 48000, 4800, encodeOptions(options)).map(({ packet }) => packet);
    expectAgreement(live, native("--live"), true);

    const core = new OfflineCore(readFileSync(built("wasm/site/offline.wasm")));
    core.setOptions(options);
    core.openFile(bytesOfFile(file));
    const packets: Uint8Array[] = [];
    while (core.read()) packets.push(core.copyPacket());
    core.finish(true);
    expectAgreement([...packets, core.copyPacket()], native());
  });
}

test("switching the mode in the middle of a take keeps sound and frames in step", () => {
  const samples = readWav(sing("switched.wav", "A3:chest:a:1.5:6:30 E4:chest:a:1.5:6:30"));
  const batches = runLive(samples, 48000, 4800, undefined, (core, at) => core.setAccompanied(at > 48000 && at < 96000));
  const take = readPackets(
    batches.map(({ packet }) => packet),
    true,
  );
  expect(take.readerAudioSeconds()).toBeCloseTo(3, 2);
  expect(take.readerFrameCount()).toBe(300);
  expect([50, 140, 170, 250].map((frame) => Number.isNaN(take.readerRegister(frame)))).toEqual([
    false,
    true,
    true,
    false,
  ]);
  expect(Math.abs(take.readerPitch(145) - 220)).toBeLessThan(6);
  expect(Math.abs(take.readerPitch(162) - 330)).toBeLessThan(9);
});
