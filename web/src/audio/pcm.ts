// A take's sound at its own rate, for playing, storing and analysing again.

const fullScale = 32768;
/** Short, since a column of the spectrogram unpacks all the blocks that it touches. */
const blockSamples = 2048;
const slabBytes = 1 << 18;
const chunkSamples = 1 << 17;
const unpackedBlocks = 8;

export function toSixteenBits(samples: Float32Array): Int16Array<ArrayBuffer> {
  const result = new Int16Array(samples.length);
  for (let i = 0; i < samples.length; i++) {
    result[i] = Math.max(-fullScale, Math.min(fullScale - 1, Math.floor((samples[i] ?? 0) * fullScale + 0.5)));
  }
  return result;
}

export interface Packer {
  /** The result is valid until the next call. */
  pack(block: Int16Array): Uint8Array;
  unpack(packed: Uint8Array, block: Int16Array): void;
}

const bytesOf = (block: Int16Array) => new Uint8Array(block.buffer, block.byteOffset, block.byteLength);

/** Mono, 16 bits, compressed without loss. Iterating gives copies of all of it, chunk by chunk. */
export class Pcm implements Iterable<Int16Array> {
  /** For the sounds that are made from now on. Until the page sets one, they are held as they are. */
  static packer: Packer = { pack: bytesOf, unpack: (packed, block) => bytesOf(block).set(packed) };

  private readonly packer = Pcm.packer;
  /** The packed blocks, end to end. None lies in two slabs. */
  private readonly slabs: Uint8Array[] = [];
  /** Where each block starts and ends, counting through the slabs. */
  private readonly bounds: number[] = [];
  private readonly unpacked: { index: number; samples: Int16Array }[] = [];
  /** The last block, until it is full. */
  private readonly tail = new Int16Array(blockSamples);
  private size = 0;

  constructor(public sampleRate: number) {}

  /** A Pcm is shared, not copied. */
  static of(sampleRate: number, chunks: Iterable<Int16Array>): Pcm {
    if (chunks instanceof Pcm) return chunks;
    const pcm = new Pcm(sampleRate);
    for (const chunk of chunks) pcm.append(chunk);
    return pcm;
  }

  get length(): number {
    return this.size;
  }

  append(samples: Int16Array): void {
    for (let done = 0; done < samples.length; ) {
      const offset = this.size % blockSamples;
      const part = samples.subarray(done, done + blockSamples - offset);
      this.tail.set(part, offset);
      done += part.length;
      this.size += part.length;
      if (this.size % blockSamples === 0) this.keep(this.packer.pack(this.tail));
    }
  }

  /** A copy of the samples from `first` up to `end`. */
  slice(first: number, end = this.size): Int16Array<ArrayBuffer> {
    const samples = new Int16Array(end - first);
    this.visit(first, samples.length, (part, at) => samples.set(part, at));
    return samples;
  }

  /** Copies, as far as `end`. */
  *chunks(first = 0, end = this.size): Generator<Int16Array<ArrayBuffer>, undefined> {
    for (let at = first; at < end; at += chunkSamples) yield this.slice(at, Math.min(at + chunkSamples, end));
  }

  [Symbol.iterator](): Iterator<Int16Array> {
    return this.chunks();
  }

  /** Fills `out` from sample `first` on, full scale at 1, with zeros before the start and after the end. */
  read(first: number, out: Float32Array): void {
    out.fill(0);
    this.visit(first, out.length, (part, at) => {
      for (let i = 0; i < part.length; i++) out[at + i] = (part[i] ?? 0) / fullScale;
    });
  }

  private keep(packed: Uint8Array): void {
    let start = this.bounds[this.bounds.length - 1] ?? 0;
    if (start + packed.length > this.slabs.length * slabBytes) {
      start = this.slabs.length * slabBytes;
      this.slabs.push(new Uint8Array(slabBytes));
    }
    this.slabs[this.slabs.length - 1]?.set(packed, start % slabBytes);
    this.bounds.push(start, start + packed.length);
  }

  private visit(first: number, count: number, take: (part: Int16Array, offset: number) => void): void {
    const end = Math.min(first + count, this.size);
    for (let at = Math.max(first, 0); at < end; ) {
      const offset = at % blockSamples;
      const part = this.block((at - offset) / blockSamples).subarray(offset, offset + end - at);
      take(part, at - first);
      at += part.length;
    }
  }

  private block(index: number): Int16Array {
    const [start, end] = this.bounds.slice(2 * index, 2 * index + 2);
    if (start === undefined || end === undefined) return this.tail;
    const slot = this.unpacked[index % unpackedBlocks] ?? { index: -1, samples: new Int16Array(blockSamples) };
    const slab = this.slabs[Math.floor(start / slabBytes)];
    if (slab && slot.index !== index) {
      this.packer.unpack(slab.subarray(start % slabBytes, (start % slabBytes) + end - start), slot.samples);
      this.unpacked[index % unpackedBlocks] = Object.assign(slot, { index });
    }
    return slot.samples;
  }
}
