// The shipped WebAssembly modules, driven by the page's own code, must read a voice as the native CLI does.
import { readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { encodeOptions } from "../../web/src/core/analysis_options";
import { type CoreExports, instantiate } from "../../web/src/core/instantiate";
import { LiveCore, openBatch, quantum } from "../../web/src/core/live_core";
import { OfflineCore } from "../../web/src/core/offline_core";
import { built, cli, sing } from "../support/cli";
import { readWav } from "../support/wav";

const notes = "A2:chest:o:0.7 C4:chest:a:1 rest:0.3 A4:head:i:1 A5:head:u:0.7";
/** The two builds' maths libraries round differently. */
const centsTolerance = 0.5;
const registerTolerance = 0.02;
const epochToleranceSeconds = 1e-5;

interface PacketReader extends CoreExports {
  readerInbox(bytes: number): number;
  readerApply(): number;
  readerAudioSeconds(): number;
  readerFrameCount(): number;
  readerPitch(frame: number): number;
  readerRegister(frame: number): number;
  readerVowel(frame: number): number;
  readerEpochCount(): number;
  readerEpochTime(epoch: number): number;
}

function readPackets(packets: Uint8Array[]): PacketReader {
  const reader = instantiate<PacketReader>(readFileSync(built("wasm/tests/packet_reader.wasm")));
  for (const packet of packets) {
    const address = reader.readerInbox(packet.length);
    new Uint8Array(reader.memory.buffer).set(packet, address);
    if (!reader.readerApply()) throw new Error("malformed packet");
  }
  return reader;
}

function expectAgreement(packets: Uint8Array[], nativeJson: string): void {
  const wasm = readPackets(packets);
  const { duration, frames, epochs } = JSON.parse(nativeJson);
  const { f0, register } = frames as { f0: number[]; register: (number | null)[] };
  expect(wasm.readerAudioSeconds()).toBeCloseTo(duration, 2);
  expect(wasm.readerFrameCount()).toBe(f0.length);
  expect(f0.filter((pitch) => pitch > 0).length).toBeGreaterThan(300);
  expect(register.filter((score) => score !== null).length).toBeGreaterThan(150);

  const pitchAgrees = (ours: number, native: number) =>
    ours === native || Math.abs(1200 * Math.log2(ours / native)) < centsTolerance;
  const registerAgrees = (ours: number, native: number | null) =>
    native === null ? Number.isNaN(ours) : Math.abs(ours - native) < registerTolerance;
  const disagreements = f0.flatMap((native, frame) => {
    const pitches = [wasm.readerPitch(frame), native] as const;
    const scores = [wasm.readerRegister(frame), register[frame] ?? null] as const;
    return pitchAgrees(...pitches) && registerAgrees(...scores) ? [] : [{ frame, pitches, scores }];
  });
  expect(disagreements).toEqual([]);

  expect(frames.vowel.filter(Boolean).length).toBeGreaterThan(100);
  expect(f0.map((_, frame) => "aeiou"[wasm.readerVowel(frame)] ?? null)).toEqual(frames.vowel);

  expect(epochs.length).toBeGreaterThan(500);
  expect(wasm.readerEpochCount()).toBe(epochs.length);
  const differs = (time: number, epoch: number) => Math.abs(wasm.readerEpochTime(epoch) - time) > epochToleranceSeconds;
  expect(epochs.filter(differs)).toEqual([]);
}

function runLive(samples: Float32Array, rate: number, batchSamples: number, options?: Uint8Array) {
  const core = new LiveCore(readFileSync(built("wasm/site/live.wasm")), rate, batchSamples + quantum, options);
  const batches: ReturnType<typeof openBatch>[] = [];
  const drain = () => batches.push(openBatch(core.drain(new ArrayBuffer(core.batchBytes))));
  for (let at = 0; at < samples.length; at += quantum) {
    if (core.waitingSamples >= batchSamples) drain();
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
    expectAgreement(packets, cli("analyze", file, "--json", "--live"));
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
      expect(await core.openFile(new Blob([readFileSync(file)]))).toBe("opened");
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

test("both cores take the register model from their options", async () => {
  const file = sing("six.wav", notes);
  const options = { registerModel: "six-feature" };
  const native = (...flags: string[]) => cli("analyze", file, "--json", "--register-model=six-feature", ...flags);
  expect(native()).not.toBe(cli("analyze", file, "--json"));
  const batches = runLive(readWav(file), 48000, 4800, encodeOptions(options));
  expectAgreement(
    batches.map(({ packet }) => packet),
    native("--live"),
  );

  const core = new OfflineCore(readFileSync(built("wasm/site/offline.wasm")));
  core.setOptions(options);
  await core.openFile(new Blob([readFileSync(file)]));
  const packets: Uint8Array[] = [];
  while (core.read()) packets.push(core.copyPacket());
  core.finish(true);
  expectAgreement([...packets, core.copyPacket()], native());
});
