// A capture under way. It keeps one take going while contexts and microphones come and go.
import type { AnalysisOptions, Problem } from "../bridge";
import type { GapCause } from "../device/messages";
import type { CaptureListener } from "./capture";
import { CaptureGraph } from "./capture_graph";
import { CaptureSource } from "./capture_source";
import { CaptureWatchdog } from "./capture_watchdog";
import { processingKept } from "./microphone";

/** New contexts in a row that give less than a second of sound, before the take is ended. */
const mostRestarts = 3;
/** A new analysis starts on a whole number of these, which are whole frames, after one to two of them in silence. */
const seamSeconds = 0.1;

const runs = new Set<CaptureRun>();

/** Call it inside the user's gesture. */
export function resumeCaptures(): void {
  for (const run of runs) run.resume();
}

export class CaptureRun {
  private readonly sampleRate: number;
  private readonly source: CaptureSource;
  private readonly watchdog = new CaptureWatchdog({ onHeld: () => this.setHeld(true), onFrozen: () => this.restart() });
  private fail: (problem: Problem) => void = () => {};
  private ended = false;
  private held = false;
  private restarts = 0;
  private takeTime = 0;
  private samples = 0;
  /** The present graph's first sample: when it is in the take, and on its context's clock. */
  private graphStart = 0;
  private origin = 0;
  private clockIsNews = false;
  private lastBatchAt = performance.now();
  /** The gaps that have begun and not yet ended. `since` is on the page's clock. */
  private readonly gaps = new Map<GapCause, { at: number; since: number }>();

  constructor(
    private graph: CaptureGraph,
    microphone: MediaStream,
    private readonly listener: CaptureListener,
    private options: AnalysisOptions,
  ) {
    this.sampleRate = graph.context.sampleRate;
    this.source = new CaptureSource(microphone, {
      onLost: () => this.replaceMicrophone().catch(() => this.fail("microphoneUnplugged")),
      onMuted: (muted) => (muted ? this.beginGap("muted") : this.endGap("muted")),
    });
  }

  /** Resolves after the last batch, with the problem that ended the take, if any. */
  async until(stopped: Promise<null>): Promise<Problem | null> {
    const failed = new Promise<Problem>((resolve) => {
      this.fail = resolve;
    });
    try {
      runs.add(this);
      this.connect();
      this.listener.onStart(this.graph.context, processingKept(this.source.stream), (accompanied) => {
        this.options = { ...this.options, accompanied };
        this.graph.post(accompanied ? "accompanied" : "solo");
      });
      this.source.watch();
      const problem = await Promise.race([stopped, failed]);
      this.ended = true;
      this.watchdog.stop();
      await this.graph.finish();
      for (const cause of this.gaps.keys()) if (!problem) this.endGap(cause);
      return problem;
    } finally {
      runs.delete(this);
      this.watchdog.stop();
      this.source.close();
      this.graph.close();
    }
  }

  resume(): void {
    this.setHeld(false);
    this.watchdog.urge();
    this.graph.resume();
  }

  private connect(): void {
    const { graph } = this;
    graph.listen({
      onOrigin: (origin) => {
        this.origin = origin;
        this.clockIsNews = true;
      },
      onBatch: (samples, packet) => this.onBatch(samples, packet),
      onFailure: () => this.restart(),
    });
    graph.context.addEventListener("statechange", () => {
      if (this.ended || graph !== this.graph || graph.context.state === "running") return;
      this.beginGap("suspended");
      graph.resume();
    });
    graph.hear(this.source.stream);
    graph.resume();
    this.watchdog.watch(graph);
  }

  private onBatch(samples: Float32Array, packet: Uint8Array): void {
    const { context } = this.graph;
    if (context.state === "running") {
      this.watchdog.feed();
      this.setHeld(false);
      this.endGap("suspended");
      this.endGap("restarted");
    }
    const sinceStart = this.takeTime - this.graphStart;
    if (sinceStart > 1) this.restarts = 0;
    if (this.clockIsNews) {
      const { takeTime, source } = this;
      this.listener.onClock?.({
        context,
        contextTime: this.origin + sinceStart,
        takeTime,
        inputLatency: source.latency,
      });
    }
    this.clockIsNews = false;
    this.lastBatchAt = performance.now();
    this.pass(samples, packet);
  }

  private pass(samples: Float32Array, packet: Uint8Array): void {
    this.samples += samples.length;
    this.takeTime = this.samples / this.sampleRate;
    this.listener.onBatch(samples, packet);
  }

  /** Meanwhile the worklet records silence, so the take keeps time with the context. */
  private async replaceMicrophone(): Promise<void> {
    if (this.ended) return;
    this.gaps.delete("muted");
    this.beginGap("microphone");
    if (!this.listener.onInterruption || !(await this.source.replace())) return this.fail("microphoneUnplugged");
    this.graph.hear(this.source.stream);
    this.endGap("microphone");
    this.source.watch();
  }

  private restart(): void {
    if (this.ended) return;
    this.watchdog.stop();
    this.graph.close();
    if (!this.listener.onInterruption || ++this.restarts > mostRestarts) {
      this.fail("audioFailed");
      return;
    }
    if (!this.gaps.has("suspended")) this.beginGap("restarted");
    this.startNewGraph().catch(() => this.fail("audioFailed"));
  }

  private async startNewGraph(): Promise<void> {
    const graph = new CaptureGraph(this.options, this.sampleRate);
    this.graph = graph;
    // It may freeze, or be held, before it is ready.
    this.watchdog.watch(graph);
    const ready = await graph.ready.then(
      () => true,
      () => false,
    );
    if (this.ended || graph !== this.graph) return;
    if (!ready) return this.restart();
    this.graphStart = (Math.ceil(this.takeTime / seamSeconds) + 1) * seamSeconds;
    this.pass(new Float32Array(Math.round(this.graphStart * this.sampleRate) - this.samples), new Uint8Array());
    this.listener.onInterruption?.({ type: "takeSpliced", at: this.graphStart });
    this.graph.post(this.options.accompanied ? "accompanied" : "solo");
    this.connect();
  }

  private setHeld(held: boolean): void {
    if (held !== this.held) this.listener.onInterruption?.({ type: "audioHeld", held });
    this.held = held;
  }

  private beginGap(cause: GapCause): void {
    if (this.samples > 0 && !this.gaps.has(cause)) this.gaps.set(cause, { at: this.takeTime, since: this.lastBatchAt });
  }

  private endGap(cause: GapCause): void {
    const gap = this.gaps.get(cause);
    if (!gap) return;
    this.gaps.delete(cause);
    this.clockIsNews = true;
    const length = (performance.now() - gap.since) / 1000;
    this.listener.onInterruption?.({ type: "takeGap", cause, at: gap.at, length });
  }
}
