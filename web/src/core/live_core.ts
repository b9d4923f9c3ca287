// The streaming analysis (src/wasm/live.cpp). Audio thread.
import { setOptions, type TakesOptions } from "./analysis_options";
import { instantiate } from "./instantiate";

/** The samples in one channel of a Web Audio render quantum. */
export const quantum = 128;

interface LiveExports extends TakesOptions {
  liveStart(sampleRate: number, quantum: number, batchSamples: number): void;
  liveInput(channel: number): number;
  liveProcess(channels: number, samples: number): void;
  liveSetAccompanied(accompanied: number): void;
  liveFinish(): void;
  liveSamples(): number;
  liveSampleCount(): number;
  liveHoldsFrame(): number;
  livePacket(): number;
  livePacketBytes(): number;
  livePacketCapacity(): number;
  liveClear(): void;
}

/** Some mono input followed by its analysis, in a buffer that can be transferred and used again. */
export interface Batch {
  buffer: ArrayBuffer;
  sampleCount: number;
  packetBytes: number;
}

export function openBatch({ buffer, sampleCount, packetBytes }: Batch) {
  const samples = new Float32Array(buffer, 0, sampleCount);
  return { samples, packet: new Uint8Array(buffer, samples.byteLength, packetBytes) };
}

export class LiveCore {
  /** The size of a buffer for `drain`. */
  readonly batchBytes: number;
  private readonly core: LiveExports;
  private readonly left: Float32Array;
  private readonly right: Float32Array;

  /** Call `drain` before more than `batchSamples` are waiting. */
  constructor(module: BufferSource, sampleRate: number, batchSamples: number, encodedOptions?: Uint8Array) {
    this.core = instantiate<LiveExports>(module);
    if (encodedOptions) setOptions(this.core, encodedOptions);
    this.core.liveStart(sampleRate, quantum, batchSamples);
    // The memory does not grow after this, so the views stay valid.
    this.left = new Float32Array(this.core.memory.buffer, this.core.liveInput(0), quantum);
    this.right = new Float32Array(this.core.memory.buffer, this.core.liveInput(1), quantum);
    this.batchBytes = batchSamples * Float32Array.BYTES_PER_ELEMENT + this.core.livePacketCapacity();
  }

  get waitingSamples(): number {
    return this.core.liveSampleCount();
  }

  /** Whether a reading is among what waits. One comes every 10 ms. */
  get holdsFrame(): boolean {
    return this.core.liveHoldsFrame() !== 0;
  }

  /** At most one quantum. Does not allocate. */
  process(left: Float32Array, right?: Float32Array): void {
    this.left.set(left);
    if (right) this.right.set(right);
    this.core.liveProcess(right ? 2 : 1, left.length);
  }

  /** For the samples from now on. Does not allocate. */
  setAccompanied(accompanied: boolean): void {
    this.core.liveSetAccompanied(Number(accompanied));
  }

  finish(): void {
    this.core.liveFinish();
  }

  /** Moves everything that is waiting into `buffer`. */
  drain(buffer: ArrayBuffer): Batch {
    const { core } = this;
    const batch = { buffer, sampleCount: core.liveSampleCount(), packetBytes: core.livePacketBytes() };
    const { samples, packet } = openBatch(batch);
    samples.set(new Float32Array(core.memory.buffer, core.liveSamples(), samples.length));
    packet.set(new Uint8Array(core.memory.buffer, core.livePacket(), packet.length));
    core.liveClear();
    return batch;
  }
}
