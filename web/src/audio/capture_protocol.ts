// What passes between the page and the capture worklet.
import type { Batch } from "../core/live_core";

export const captureProcessorName = "capture";

export interface CaptureOptions {
  module: ArrayBuffer;
  sampleRate: number;
  /** From `encodeOptions`. */
  options: Uint8Array;
}

/** A buffer to use again, a change of mode, or the request for the last batch. */
export type ToCapture = ArrayBuffer | "solo" | "accompanied" | "finish";

/** The context's time, in seconds, at the first sample that this worklet passes on. */
export interface Origin {
  origin: number;
}

export type FromCapture = "ready" | Origin | Batch | "finished";
