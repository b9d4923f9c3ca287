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
  return new Blob([header, ...(take.audio as Int16Array<ArrayBuffer>[])], { type: "audio/wav" });
}
