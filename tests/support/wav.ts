// Reads the CLI's 16-bit mono WAV files, and writes variations on them.
import { readFileSync, writeFileSync } from "node:fs";
import { toSixteenBits } from "../../web/src/audio/pcm";
import { scratch } from "./cli";

const headerBytes = 44;

export function readWav(path: string): Float32Array {
  const data = readFileSync(path).subarray(headerBytes);
  return Float32Array.from({ length: data.length / 2 }, (_, i) => data.readInt16LE(2 * i) / 32768);
}

/** Returns the path. */
export function writeWav(name: string, interleaved: Float32Array, { rate = 48000, channels = 1, repeats = 1 } = {}) {
  const data = Buffer.concat(Array(repeats).fill(Buffer.from(toSixteenBits(interleaved).buffer)));
  const header = Buffer.from("RIFF....WAVEfmt ....................data....");
  header.writeUInt32LE(headerBytes - 8 + data.length, 4);
  header.writeUInt32LE(16, 16);
  header.writeUInt16LE(1, 20);
  header.writeUInt16LE(channels, 22);
  header.writeUInt32LE(rate, 24);
  header.writeUInt32LE(2 * channels * rate, 28);
  header.writeUInt16LE(2 * channels, 32);
  header.writeUInt16LE(16, 34);
  header.writeUInt32LE(data.length, 40);
  const path = scratch(name);
  writeFileSync(path, Buffer.concat([header, data]));
  return path;
}
