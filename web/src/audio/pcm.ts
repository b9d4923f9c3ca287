// A take's sound at its own rate, for playing and analysing again.

const fullScale = 32768;
const chunkSamples = 1 << 17;

export function toSixteenBits(samples: Float32Array): Int16Array<ArrayBuffer> {
  const result = new Int16Array(samples.length);
  for (let i = 0; i < samples.length; i++) {
    result[i] = Math.max(-fullScale, Math.min(fullScale - 1, Math.round((samples[i] ?? 0) * fullScale)));
  }
  return result;
}

/** Mono, 16 bits. Grows in fixed chunks, so a long take never needs its memory twice. */
export class Pcm {
  private readonly chunks: Int16Array[] = [];
  private size = 0;

  constructor(readonly sampleRate: number) {}

  static of(sampleRate: number, chunks: readonly Int16Array[]): Pcm {
    const pcm = new Pcm(sampleRate);
    for (const chunk of chunks) pcm.append(chunk);
    return pcm;
  }

  get length(): number {
    return this.size;
  }

  append(samples: Int16Array): void {
    for (let done = 0; done < samples.length; ) {
      const offset = this.size % chunkSamples;
      if (offset === 0) this.chunks.push(new Int16Array(chunkSamples));
      const part = samples.subarray(done, done + chunkSamples - offset);
      this.chunks[this.chunks.length - 1]?.set(part, offset);
      done += part.length;
      this.size += part.length;
    }
  }

  /** The samples from `first` to the present end. They are views, not copies. */
  views(first = 0): Int16Array[] {
    const views: Int16Array[] = [];
    for (let index = Math.floor(first / chunkSamples); index * chunkSamples < this.size; index++) {
      const start = index * chunkSamples;
      const view = this.chunks[index]?.subarray(Math.max(first - start, 0), this.size - start);
      if (view?.length) views.push(view);
    }
    return views;
  }

  /** Fills `out` from sample `first` on, full scale at 1, with zeros after the end. */
  read(first: number, out: Float32Array): void {
    for (let i = 0; i < out.length; i++) {
      const at = first + i;
      out[i] = (this.chunks[Math.floor(at / chunkSamples)]?.[at % chunkSamples] ?? 0) / fullScale;
    }
  }
}
