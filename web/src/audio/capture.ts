// One recording, from asking for the microphone to releasing it.
import type { AnalysisOptions, Problem } from "../bridge";
import type { Interruption } from "../device/messages";
import { CaptureGraph } from "./capture_graph";
import { CaptureRun } from "./capture_run";
import { openMicrophone, type Processing, releaseMicrophone } from "./microphone";

/** Ties the take to a context's clock: the sample at `takeTime` reached the worklet at `contextTime`. Seconds. */
export interface CaptureClock {
  context: AudioContext;
  contextTime: number;
  /** The length of the take so far. */
  takeTime: number;
  /** From the microphone to the worklet, as the browser reports it; 0 if it does not. */
  inputLatency: number;
}

export interface CaptureListener {
  /**
   * Called once. `context` runs until the capture ends, or `onClock` brings another.
   * `setAccompanied` changes the mode of the analysis from then on.
   */
  onStart(context: AudioContext, processingKept: Processing[], setAccompanied: (accompanied: boolean) => void): void;
  /** Before the first batch, and again after every interruption. The context may then be a new one, of the same rate. */
  onClock?(clock: CaptureClock): void;
  /** Both are valid only during the call. */
  onBatch(samples: Float32Array, packet: Uint8Array): void;
  /** With this, the capture outlives its microphone and its context. Without it, losing either is a problem. */
  onInterruption?(interruption: Interruption): void;
}

/**
 * Records until `stop` is aborted or something goes wrong, and resolves after the last batch with the problem, if any.
 * Call it inside the user's gesture.
 */
export async function capture(
  listener: CaptureListener,
  options: AnalysisOptions,
  stop: AbortSignal,
): Promise<Problem | null> {
  if (!isSecureContext) return "insecurePage";
  let graph: CaptureGraph | undefined;
  const request = openMicrophone();
  try {
    graph = new CaptureGraph(options);
    const stopped = new Promise<null>((resolve) => stop.addEventListener("abort", () => resolve(null)));
    // The browser may keep asking for permission long after the user has moved on.
    const microphone = await Promise.race([request, stopped, graph.ready.then(() => request)]);
    if (!(microphone instanceof MediaStream)) return microphone;
    await graph.ready;
    return stop.aborted ? null : await new CaptureRun(graph, microphone, listener, options).until(stopped);
  } catch (error) {
    console.error(error);
    return "audioFailed";
  } finally {
    void request.then(releaseMicrophone);
    graph?.close();
  }
}
