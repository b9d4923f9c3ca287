// Holds the sound of the take on screen, and replaces it by recording or loading, one at a time.
import type { App } from "../app";
import { capture } from "../audio/capture";
import { Pcm, toSixteenBits } from "../audio/pcm";
import type { Player } from "../audio/player";
import type { Loop } from "../audio/playlist";
import { type AnalysisOptions, defaultAnalysisOptions } from "../bridge";
import { analyse } from "./analysis_job";

/** A recording or a load. Aborting it stops the one and cancels the other. */
interface Activity {
  kind: "recording" | "load";
  abort: AbortController;
  done: Promise<void>;
}

export class TakeController {
  private pcm: Pcm | null = null;
  private activity: Activity | null = null;
  private refinement: AbortController | null = null;
  private options = defaultAnalysisOptions;

  constructor(
    private readonly app: App,
    private readonly player: Player,
  ) {}

  /** Analyses the take on screen again. One that is still being sung gets them when it is finished. */
  setOptions(options: AnalysisOptions): void {
    this.options = options;
    if (this.pcm?.length && this.activity?.kind !== "recording") void this.refine(this.pcm);
  }

  startRecording(): void {
    if (this.activity?.kind === "recording" && !this.activity.abort.signal.aborted) return;
    this.begin("recording", (signal) => this.runRecording(signal));
  }

  stopRecording(): void {
    if (this.activity?.kind === "recording") this.activity.abort.abort();
  }

  load(source: File | "demo"): void {
    this.begin("load", (signal) => this.runLoad(source, signal));
  }

  cancelLoad(): void {
    if (this.activity?.kind === "load") this.activity.abort.abort();
  }

  play(from: number, loop: Loop): void {
    if (this.pcm && !this.activity) this.player.play(this.pcm, from, loop);
    else this.app.send({ type: "playback", position: from, playing: false });
  }

  /** Ends what is going on first, so that the app never sees two takes' packets mixed. */
  private begin(kind: Activity["kind"], run: (signal: AbortSignal) => Promise<void>): void {
    this.player.pause();
    const previous = this.activity;
    previous?.abort.abort();
    const abort = new AbortController();
    const start = async () => (abort.signal.aborted ? undefined : run(abort.signal));
    const done = (previous ? previous.done.then(start) : start()).finally(() => {
      if (this.activity?.abort === abort) this.activity = null;
    });
    this.activity = { kind, abort, done };
  }

  private replaceTake(pcm: Pcm | null): void {
    this.refinement?.abort();
    this.pcm = pcm;
  }

  private async runRecording(stop: AbortSignal): Promise<void> {
    const { app } = this;
    let pcm: Pcm | undefined;
    const problem = await capture(
      {
        onStart: ({ sampleRate }, processingKept) => {
          pcm = new Pcm(sampleRate);
          this.replaceTake(pcm);
          app.send({ type: "recordingStarted", sampleRate, processingKept });
        },
        onBatch: (samples, packet) => {
          pcm?.append(toSixteenBits(samples));
          app.sendPacket(packet);
        },
      },
      this.options,
      stop,
    );
    if (pcm || !problem) app.send({ type: "recordingStopped" });
    if (problem) app.send({ type: "problem", problem });
    if (pcm?.length) void this.refine(pcm);
  }

  private async refine(pcm: Pcm): Promise<void> {
    this.refinement?.abort();
    this.refinement = new AbortController();
    const { signal } = this.refinement;
    this.app.send({ type: "reanalysisStarted" });
    try {
      const { packet } = await analyse(pcm, this.options, signal);
      // During a load the app has set this take aside, and brings it back if the load comes to nothing.
      while (this.activity?.kind === "load") await this.activity.done;
      if (!signal.aborted) this.app.sendPacket(packet);
    } catch (error) {
      if (!signal.aborted) this.app.send({ type: "reanalysisFailed", reason: (error as Error).message });
    }
  }

  private async runLoad(source: File | "demo", cancel: AbortSignal): Promise<void> {
    const { app, options } = this;
    const name = source === "demo" ? "Demo" : source.name;
    let pcm: Pcm | null = null;
    app.send({ type: "loadStarted", source: source === "demo" ? "demo" : "file", name });
    try {
      const { packet, cutOff } = await analyse(source, options, cancel, (block) => {
        pcm ??= new Pcm(block.sampleRate);
        pcm.append(block.samples);
        app.sendPacket(block.packet);
        app.send({ type: "loadProgress", fraction: block.progress });
      });
      this.replaceTake(pcm);
      app.sendPacket(packet);
      app.send({ type: "loadFinished", cutOff });
      if (options !== this.options && this.pcm) void this.refine(this.pcm);
    } catch (error) {
      if (cancel.aborted) app.send({ type: "loadCancelled" });
      else app.send({ type: "loadFailed", name, reason: (error as Error).message });
    }
  }
}
