// One recording, from asking for the microphone to releasing it.
import liveUrl from "@wasm/live.wasm?url";
import type { AnalysisOptions, Problem } from "../bridge";
import { encodeOptions } from "../core/analysis_options";
import { fetchModule } from "../core/fetch_module";
import { openBatch } from "../core/live_core";
import processorUrl from "./capture_processor?worker&url";
import { type CaptureOptions, captureProcessorName, type FromCapture, type ToCapture } from "./capture_protocol";
import { openMicrophone, type Processing, processingKept } from "./microphone";

/** highestInputRate in src/voice/analyzer.h. */
const highestSampleRate = 192000;
/** An audio thread that the system has frozen never answers. */
const finishTimeoutMs = 5000;

/** Ties the take to a context's clock: the sample at `takeTime` reached the worklet at `contextTime`. Seconds. */
export interface CaptureClock {
  context: AudioContext;
  contextTime: number;
  /** The length of the take so far. */
  takeTime: number;
}

export interface CaptureListener {
  /** `context` runs until the capture ends. `setAccompanied` changes the mode of the analysis from then on. */
  onStart(context: AudioContext, processingKept: Processing[], setAccompanied: (accompanied: boolean) => void): void;
  /** Before the first batch, and again after every interruption. The context may then be a new one, at another rate. */
  onClock?(clock: CaptureClock): void;
  /** Both are valid only during the call. */
  onBatch(samples: Float32Array, packet: Uint8Array): void;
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
  let context: AudioContext | undefined;
  const request = openMicrophone();
  try {
    context = createContext();
    const stopped = new Promise<null>((resolve) => stop.addEventListener("abort", () => resolve(null)));
    const worklet = startWorklet(context, options);
    // The browser may keep asking for permission long after the user has moved on.
    const microphone = await Promise.race([request, stopped, worklet.then(() => request)]);
    if (!(microphone instanceof MediaStream)) return microphone;
    const node = await worklet;
    return stop.aborted ? null : await record(context, microphone, node, listener, stopped);
  } catch (error) {
    console.error(error);
    return "audioFailed";
  } finally {
    void request.then(release);
    void context?.close();
  }
}

function release(microphone: MediaStream | Problem): void {
  if (microphone instanceof MediaStream) for (const track of microphone.getTracks()) track.stop();
}

/** At the device's own rate, unless that is beyond the analysis. */
function createContext(): AudioContext {
  const context = new AudioContext();
  if (context.sampleRate <= highestSampleRate) return context;
  void context.close();
  return new AudioContext({ sampleRate: highestSampleRate });
}

async function startWorklet(context: AudioContext, options: AnalysisOptions): Promise<AudioWorkletNode> {
  const [module] = await Promise.all([fetchModule(liveUrl), context.audioWorklet.addModule(processorUrl)]);
  const node = new AudioWorkletNode(context, captureProcessorName, {
    channelCount: 2,
    channelCountMode: "clamped-max",
    channelInterpretation: "discrete",
    processorOptions: {
      module,
      sampleRate: context.sampleRate,
      options: encodeOptions(options),
    } satisfies CaptureOptions,
  });
  await new Promise((resolve, reject) => {
    node.port.onmessage = resolve;
    node.onprocessorerror = reject;
  });
  return node;
}

async function record(
  context: AudioContext,
  microphone: MediaStream,
  node: AudioWorkletNode,
  listener: CaptureListener,
  stopped: Promise<null>,
): Promise<Problem | null> {
  const post = (message: ToCapture, transfer: Transferable[] = []) => node.port.postMessage(message, transfer);
  let takeTime = 0;
  const finished = new Promise<void>((resolve) => {
    node.port.onmessage = ({ data }: MessageEvent<FromCapture>) => {
      if (typeof data === "string") return resolve();
      if ("origin" in data) return listener.onClock?.({ context, contextTime: data.origin + takeTime, takeTime });
      const { samples, packet } = openBatch(data);
      takeTime += samples.length / context.sampleRate;
      listener.onBatch(samples, packet);
      post(data.buffer, [data.buffer]);
    };
  });
  const failed = new Promise<Problem>((resolve) => {
    node.onprocessorerror = () => resolve("audioFailed");
    for (const track of microphone.getAudioTracks()) track.onended = () => resolve("microphoneUnplugged");
    if (!microphone.active) resolve("microphoneUnplugged");
  });

  // The output is silent, but some browsers run only nodes that lead to the speakers.
  const source = context.createMediaStreamSource(microphone);
  source.connect(node).connect(context.destination);
  void context.resume();
  listener.onStart(context, processingKept(microphone), (accompanied) => post(accompanied ? "accompanied" : "solo"));

  const problem = await Promise.race([stopped, failed]);
  post("finish");
  await Promise.race([finished, new Promise((resolve) => setTimeout(resolve, finishTimeoutMs))]);
  node.port.onmessage = null;
  source.disconnect();
  return problem;
}
