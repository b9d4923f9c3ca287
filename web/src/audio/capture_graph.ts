// One AudioContext with the capture worklet in it.
import liveUrl from "@wasm/live.wasm?url";
import type { AnalysisOptions } from "../bridge";
import { encodeOptions } from "../core/analysis_options";
import { fetchModule } from "../core/fetch_module";
import { openBatch } from "../core/live_core";
import processorUrl from "./capture_processor?worker&url";
import { type CaptureOptions, captureProcessorName, type FromCapture, type ToCapture } from "./capture_protocol";

/** highestInputRate in src/voice/analyzer.h. */
const highestSampleRate = 192000;
/** An audio thread that the system has frozen never answers. */
const finishTimeoutMs = 5000;
/**
 * Seconds. On a machine with no core to spare, the audio thread is now and then held up for longer than the default
 * buffer of 10 ms or less, and the browser then drops sound from the microphone.
 */
const latencyHint = 0.02;

export interface GraphListener {
  /** The context's time at the first sample of this graph. */
  onOrigin(origin: number): void;
  onBatch(samples: Float32Array, packet: Uint8Array): void;
  onFailure(): void;
}

/** At the device's own rate, unless that is beyond the analysis. */
function createContext(): AudioContext {
  const context = new AudioContext({ latencyHint });
  if (context.sampleRate <= highestSampleRate) return context;
  void context.close();
  return new AudioContext({ latencyHint, sampleRate: highestSampleRate });
}

export class CaptureGraph {
  readonly context: AudioContext;
  /** Wait for this before anything but `close`. */
  readonly ready: Promise<void>;
  private node: AudioWorkletNode | undefined;
  private source: MediaStreamAudioSourceNode | undefined;
  private onFinished = () => {};

  /** Given a `sampleRate`, the browser converts to it from whatever rate the device has. */
  constructor(options: AnalysisOptions, sampleRate?: number) {
    this.context = sampleRate ? new AudioContext({ latencyHint, sampleRate }) : createContext();
    this.ready = this.startWorklet(options);
  }

  listen(listener: GraphListener): void {
    const { node } = this;
    if (!node) return;
    node.onprocessorerror = listener.onFailure;
    node.port.onmessage = ({ data }: MessageEvent<FromCapture>) => {
      if (typeof data === "string") return this.onFinished();
      if ("origin" in data) return listener.onOrigin(data.origin);
      const { samples, packet } = openBatch(data);
      listener.onBatch(samples, packet);
      this.post(data.buffer, [data.buffer]);
    };
  }

  /** In place of the microphone before it, if any. */
  hear(microphone: MediaStream): void {
    if (!this.node) return;
    this.source?.disconnect();
    this.source = this.context.createMediaStreamSource(microphone);
    // The output is silent, but some browsers run only nodes that lead to the speakers.
    this.source.connect(this.node).connect(this.context.destination);
  }

  resume(): void {
    // Safari refuses during a phone call. The watchdog asks again.
    this.context.resume().catch(() => {});
  }

  post(message: ToCapture, transfer: Transferable[] = []): void {
    this.node?.port.postMessage(message, transfer);
  }

  /** Resolves after the last batch. */
  finish(): Promise<void> {
    if (!this.source || this.context.state === "closed") return Promise.resolve();
    return new Promise((resolve) => {
      this.onFinished = resolve;
      setTimeout(resolve, finishTimeoutMs);
      this.post("finish");
    });
  }

  /** The listener hears no more, even if a frozen audio thread wakes up. */
  close(): void {
    if (this.node) this.node.port.onmessage = this.node.onprocessorerror = null;
    this.source?.disconnect();
    this.source = this.node = undefined;
    if (this.context.state !== "closed") this.context.close().catch(() => {});
  }

  private async startWorklet(options: AnalysisOptions): Promise<void> {
    const { context } = this;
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
    this.node = node;
  }
}
