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

export type FromCapture = "ready" | Batch | "finished";
