// What passes between the page and its workers. One worker serves one recording, or one calibration.
import type { AnalysisOptions, CalibrationOutcome, Isolation } from "../bridge";
import type { CalibrationTakes } from "../core/offline_core";
import type { Block } from "./sound_stream";

export type ToWorker =
  /** Comes before the recording. */
  | { type: "options"; options: AnalysisOptions }
  | { type: "calibrate"; takes: CalibrationTakes }
  | { type: "file"; file: Blob }
  | { type: "demo" }
  /** Sound that comes through the page. The worker asks for it block by block. With `analysisOnly`, none of it comes back. */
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

/** The track worker answers each of these once. */
export type ToTrackWorker = { type: "open"; file: Blob } | { type: "next" };

export type FromTrackWorker =
  | { type: "opened"; sampleRate: number; length: number }
  | { type: "undecodable" }
  | { type: "block"; channels: Block }
  | { type: "end"; cutOff: boolean }
  | { type: "failed"; reason: string };
