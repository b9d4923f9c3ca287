// Compares what the WebAssembly modules packed with what the native CLI printed.
import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { type CoreExports, instantiate } from "../../web/src/core/instantiate";
import { built } from "../support/cli";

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
  readerFollowLive(accompanied: number): void;
  readerVibratoRate(frame: number): number;
  readerNoteCount(): number;
  readerNoteFigure(note: number, figure: number): number;
  readerEpochCount(): number;
  readerEpochTime(epoch: number): number;
}

export function readPackets(packets: Uint8Array[], live: boolean, accompanied = false): PacketReader {
  const reader = instantiate<PacketReader>(readFileSync(built("wasm/tests/packet_reader.wasm")));
  if (live) reader.readerFollowLive(Number(accompanied));
  for (const packet of packets) {
    const address = reader.readerInbox(packet.length);
    new Uint8Array(reader.memory.buffer).set(packet, address);
    if (!reader.readerApply()) throw new Error("malformed packet");
  }
  return reader;
}

interface NativeNote {
  start: number;
  end: number;
  f0: number;
  vibrato: { start: number; rate: number; extent: number } | null;
}

function expectSameNotes(wasm: PacketReader, notes: NativeNote[], vibratoRates: (number | null)[]): void {
  expect(notes.length).toBeGreaterThan(2);
  expect(notes.some(({ vibrato }) => vibrato)).toBe(true);
  expect(wasm.readerNoteCount()).toBe(notes.length);
  const tolerances = [0.011, 0.011, 0.1, 0.011, 0.02, 0.2];
  for (const [index, { start, end, f0, vibrato }] of notes.entries()) {
    const figures = [start, end, f0, vibrato?.start ?? 0, vibrato?.rate ?? 0, vibrato?.extent ?? 0];
    for (const [figure, native] of figures.entries()) {
      const difference = Math.abs(wasm.readerNoteFigure(index, figure) - native);
      expect(difference, `note ${index}, figure ${figure}`).toBeLessThan(tolerances[figure] ?? 0);
    }
  }
  const differs = (rate: number | null, frame: number) =>
    Math.abs((wasm.readerVibratoRate(frame) || 0) - (rate ?? 0)) > 0.02;
  expect(vibratoRates.filter(differs)).toEqual([]);
}

/** With `live`, the notes are found as the app finds them while recording. */
export function expectAgreement(packets: Uint8Array[], nativeJson: string, live = false): void {
  const { duration, frames, epochs, notes, accompanied } = JSON.parse(nativeJson);
  const wasm = readPackets(packets, live, accompanied);
  const { f0, register } = frames as { f0: number[]; register: (number | null)[] };
  expect(wasm.readerAudioSeconds()).toBeCloseTo(duration, 2);
  expect(wasm.readerFrameCount()).toBe(f0.length);
  expect(f0.filter((pitch) => pitch > 0).length).toBeGreaterThan(300);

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

  expectSameNotes(wasm, notes, frames.vibratoRate);
  if (!accompanied) {
    expect(register.filter((score) => score !== null).length).toBeGreaterThan(150);
    expect(frames.vowel.filter(Boolean).length).toBeGreaterThan(100);
    expect(epochs.length).toBeGreaterThan(500);
  }
  expect(f0.map((_, frame) => "aeiou"[wasm.readerVowel(frame)] ?? null)).toEqual(frames.vowel);

  expect(wasm.readerEpochCount()).toBe(epochs.length);
  const differs = (time: number, epoch: number) => Math.abs(wasm.readerEpochTime(epoch) - time) > epochToleranceSeconds;
  expect(epochs.filter(differs)).toEqual([]);
}
