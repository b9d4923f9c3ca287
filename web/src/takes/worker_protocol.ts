// What passes between the page and the analysis worker. One worker serves one recording, or one calibration.
import type { AnalysisOptions, CalibrationOutcome, Isolation } from "../bridge";
import type { CalibrationTakes } from "../core/offline_core";

export type ToWorker =
  /** Comes before the recording. */
  | { type: "options"; options: AnalysisOptions }
  | { type: "calibrate"; takes: CalibrationTakes }
  | { type: "file"; file: Blob }
  | { type: "demo" }
  /** Sound that the page holds. The worker asks for it block by block. With `analysisOnly`, none of it comes back. */
  | { type: "stream"; sampleRate: number; length: number; analysisOnly: boolean }
  /** A stream of one channel, from which the worker isolates this band, or the voice. That comes back as a file would. */
  | { type: "mixture"; sampleRate: number; length: number; band: Isolation["band"] }
  | { type: "block"; channels: Float32Array[] }
  | { type: "end" };

/** Mono sound for playback, and the same for the app as a packet. */
export interface AudioBlock {
  type: "audio";
  sampleRate: number;
  samples: Int16Array;
  packet: Uint8Array;
}

export interface Analysed {
  type: "analysed";
  packet: Uint8Array;
  cutOff: boolean;
}

export type FromWorker =
  | AudioBlock
  | Analysed
  | CalibrationOutcome
  | { type: "needsPlatformDecoder" }
  | { type: "needsBlock" }
  | { type: "progress"; fraction: number }
  | { type: "failed"; reason: string };
