// Decoding, the demo and the refined analysis (src/wasm/offline.cpp). One instance serves one recording.
import type { AnalysisOptions, CalibrationOutcome, Isolation } from "../bridge";
import { encodeOptions, setOptions, type TakesOptions } from "./analysis_options";
import { instantiate } from "./instantiate";

interface OfflineExports extends TakesOptions {
  offlineOpenFile(bytes: number): number;
  offlineFailure(): number;
  offlineOpenDemo(): void;
  offlineOpenStream(sampleRate: number, expectedSamples: number): void;
  offlineSampleRate(): number;
  offlineRead(): number;
  offlineInput(samples: number): number;
  offlineProcess(channels: number): void;
  offlineSamples(): number;
  offlineSampleCount(): number;
  offlineProgress(): number;
  offlineFinish(withAudio: number): void;
  offlineWasCutOff(): number;
  offlinePacket(): number;
  offlinePacketBytes(): number;
  offlineOpenIsolated(): number;
  isolationOpen(sampleRate: number, samples: number, low: number, high: number): void;
  isolationInput(samples: number): number;
  isolationAppend(): void;
  isolationStep(): number;
  isolationProgress(): number;
  calibrationInput(take: number, samples: number): number;
  calibrationRun(sampleRate: number): number;
}

export interface CalibrationTakes {
  sampleRate: number;
  chest: Float32Array;
  head: Float32Array;
}

/** The recording is at fault. The message is a Failure's reason (src/dsp/result.h). */
export class BadRecording extends Error {}

const unreadable = "it is a folder, or a file that cannot be read";

/** In the order of the C++ enum OpenOutcome. */
const openOutcomes = ["opened", "needsPlatformDecoder", "failed"] as const;

export interface FileBytes {
  size: number;
  /** Valid until the next call. */
  read(offset: number, count: number): Uint8Array;
}

export class OfflineCore {
  private readonly core: OfflineExports;
  private file: FileBytes | undefined;

  constructor(module: BufferSource) {
    const readFile = (offset: number, address: number, count: number) => {
      try {
        const bytes = this.file?.read(offset, count) ?? [];
        this.bytesAt(address).set(bytes);
        return bytes.length;
      } catch {
        throw new BadRecording(unreadable);
      }
    };
    this.core = instantiate<OfflineExports>(module, { readFile });
  }

  /** Call it before opening a recording. */
  setOptions(options: AnalysisOptions): void {
    setOptions(this.core, encodeOptions(options));
  }

  calibrate({ sampleRate, chest, head }: CalibrationTakes): CalibrationOutcome {
    for (const [take, samples] of [chest, head].entries()) {
      const address = this.core.calibrationInput(take, samples.length);
      new Float32Array(this.core.memory.buffer, address, samples.length).set(samples);
    }
    return JSON.parse(this.textAt(this.core.calibrationRun(sampleRate)));
  }

  /** This and `read` throw BadRecording. The file is read piece by piece, as it is analysed. */
  openFile(file: FileBytes): "opened" | "needsPlatformDecoder" {
    this.file = file;
    const outcome = openOutcomes[this.core.offlineOpenFile(file.size)];
    if (outcome && outcome !== "failed") return outcome;
    throw new BadRecording(this.textAt(this.core.offlineFailure()));
  }

  openDemo(): void {
    this.core.offlineOpenDemo();
  }

  /** For samples that will come through `process`. */
  openStream(sampleRate: number, expectedSamples: number): void {
    this.core.offlineOpenStream(sampleRate, expectedSamples);
  }

  /** For a mixture that will come through `appendMixture`. */
  openMixture(sampleRate: number, samples: number, band: Isolation["band"]): void {
    this.core.isolationOpen(sampleRate, samples, ...(band ?? [0, 0]));
  }

  appendMixture(samples: Float32Array): void {
    const address = this.core.isolationInput(samples.length);
    new Float32Array(this.core.memory.buffer, address, samples.length).set(samples);
    this.core.isolationAppend();
  }

  /** Isolates the band or the voice, and opens the result for `read`. Throws BadRecording. */
  isolate(onProgress: (fraction: number) => void): void {
    while (this.core.isolationStep()) onProgress(this.core.isolationProgress());
    if (!this.core.offlineOpenIsolated()) throw new BadRecording(this.textAt(this.core.offlineFailure()));
  }

  get sampleRate(): number {
    return this.core.offlineSampleRate();
  }

  /** From 0 to 1. */
  get progress(): number {
    return this.core.offlineProgress();
  }

  /** Analyses the next block of the file, the demo or the isolated sound. False at the end. */
  read(): boolean {
    return this.core.offlineRead() > 0;
  }

  /** Analyses the next block of a stream: one channel, or two of the same length. */
  process(channels: Float32Array[]): void {
    const length = channels[0]?.length ?? 0;
    const address = this.core.offlineInput(length);
    const input = new Float32Array(this.core.memory.buffer, address, channels.length * length);
    for (const [index, channel] of channels.entries()) input.set(channel, index * length);
    this.core.offlineProcess(channels.length);
  }

  /** The last block in mono. Valid until the next call. */
  get samples(): Float32Array {
    return new Float32Array(this.core.memory.buffer, this.core.offlineSamples(), this.core.offlineSampleCount());
  }

  /** Runs the second pass, and packs the analysis, with or without the last of the audio before it. */
  finish(withAudio: boolean): { cutOff: boolean } {
    this.core.offlineFinish(Number(withAudio));
    return { cutOff: this.core.offlineWasCutOff() !== 0 };
  }

  /** A copy of the last block's audio as a packet, or of what `finish` packed. */
  copyPacket(): Uint8Array<ArrayBuffer> {
    return this.bytesAt(this.core.offlinePacket()).slice(0, this.core.offlinePacketBytes());
  }

  private textAt(address: number): string {
    const bytes = this.bytesAt(address);
    return new TextDecoder().decode(bytes.subarray(0, bytes.indexOf(0)));
  }

  private bytesAt(address: number): Uint8Array<ArrayBuffer> {
    return new Uint8Array(this.core.memory.buffer, address);
  }
}
