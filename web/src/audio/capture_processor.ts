// The AudioWorklet: analyses the microphone and posts the results to the page. Audio thread.
import { LiveCore, quantum } from "../core/live_core";
import { type CaptureOptions, captureProcessorName, type FromCapture, type ToCapture } from "./capture_protocol";

/** While the page is too busy to hand buffers back, batches grow to this length. */
const longestBatchSeconds = 0.5;
const pooledBuffers = 8;
/** After 30 s of pure zeros Chromium runs a context from a timer in place of the device, which puts a gap in the take. */
const inaudible = 1e-12;

class CaptureProcessor extends AudioWorkletProcessor {
  private readonly core: LiveCore;
  private readonly longestBatch: number;
  private readonly pool: ArrayBuffer[];
  private readonly silence = new Float32Array(quantum);
  private finished = false;
  private framesHeard = 0;
  /** The context's frame at the first sample, as far as it is known and as it was last posted. */
  private origin = -1;
  private postedOrigin = -1;

  constructor({ processorOptions: { module, sampleRate, options } }: { processorOptions: CaptureOptions }) {
    super();
    this.longestBatch = Math.ceil(longestBatchSeconds * sampleRate);
    this.core = new LiveCore(module, sampleRate, this.longestBatch + quantum, options);
    this.pool = Array.from({ length: pooledBuffers }, () => new ArrayBuffer(this.core.batchBytes));
    this.port.onmessage = ({ data }: MessageEvent<ToCapture>) => {
      if (data === "finish") this.finish();
      else if (typeof data === "string") this.core.setAccompanied(data === "accompanied");
      else if (this.pool.length < pooledBuffers) this.pool.push(data);
    };
    this.post("ready");
  }

  process(inputs: Float32Array[][], outputs: Float32Array[][]): boolean {
    if (this.finished) return false;
    outputs[0]?.[0]?.fill(inaudible);
    // Between two microphones there is no input, and the take must keep time.
    const left = inputs[0]?.[0] ?? (this.framesHeard > 0 ? this.silence : undefined);
    if (!left) return true;
    // Chromium's `currentFrame` can be a quantum stale while the page changes the graph, but is never ahead.
    this.origin = Math.max(this.origin, currentFrame - this.framesHeard);
    this.framesHeard += left.length;
    this.core.process(left, inputs[0]?.[1]);
    if ((this.pool.length > 0 && this.core.holdsFrame) || this.core.waitingSamples >= this.longestBatch)
      this.postBatch();
    return true;
  }

  private finish(): void {
    this.finished = true;
    this.core.finish();
    this.postBatch();
    this.post("finished");
  }

  private postBatch(): void {
    if (this.origin !== this.postedOrigin) this.post({ origin: this.origin / sampleRate });
    this.postedOrigin = this.origin;
    // A page that has stalled for longer than the longest batch costs a new buffer, never a sample.
    const buffer = this.pool.pop() ?? new ArrayBuffer(this.core.batchBytes);
    this.post(this.core.drain(buffer), [buffer]);
  }

  private post(message: FromCapture, transfer: Transferable[] = []): void {
    this.port.postMessage(message, transfer);
  }
}

registerProcessor(captureProcessorName, CaptureProcessor);
