// A take's sound as a WAV file.
import { sampleCount, type TakeDocument } from "./take_document";

/** Mono and 16-bit, with the take's own samples and rate. */
export async function exportWav(take: TakeDocument): Promise<Blob> {
  const bytes = 2 * sampleCount(take);
  const header = new TextEncoder().encode(`RIFF....WAVEfmt ${".".repeat(20)}data....`);
  const fields = new DataView(header.buffer);
  fields.setUint32(4, header.length - 8 + bytes, true);
  fields.setUint32(16, 16, true); // the size of this chunk
  fields.setUint16(20, 1, true); // integer PCM
  fields.setUint16(22, 1, true); // channels
  fields.setUint32(24, take.sampleRate, true);
  fields.setUint32(28, 2 * take.sampleRate, true); // bytes a second
  fields.setUint16(32, 2, true); // bytes a sample
  fields.setUint16(34, 16, true); // bits a sample
  fields.setUint32(40, bytes, true);
  // As Blobs, the browser may keep them on disk.
  const parts = Array.from(take.audio, (chunk) => new Blob([chunk as Int16Array<ArrayBuffer>]));
  return new Blob([header, ...parts], { type: "audio/wav" });
}
