// Holds the sound of the take on screen, and replaces it by recording, loading or isolating, one at a time.
import type { App } from "../app";
import { capture } from "../audio/capture";
import { Pcm, toSixteenBits } from "../audio/pcm";
import type { Player } from "../audio/player";
import type { Loop } from "../audio/playlist";
import { type AnalysisOptions, defaultAnalysisOptions, type Isolation } from "../bridge";
import { analyse, type Mixture } from "./analysis_job";

/** A recording or a load. Aborting it stops the one and cancels the other. */
interface Activity {
  kind: "recording" | "load";
  abort: AbortController;
  done: Promise<void>;
}

interface Sound {
  pcm: Pcm;
  /** The options behind the analysis that the app holds; null while that is the live one. */
  analysedWith: AnalysisOptions | null;
  /** A band holds no accompaniment to tell the voice from, so it is analysed as a solo. */
  isBand?: boolean;
  /** The take that this was isolated from. */
  original?: Sound;
}

function optionsFor(isBand: boolean | undefined, options: AnalysisOptions): AnalysisOptions {
  return isBand ? { ...options, accompanied: false } : options;
}

export class TakeController {
  private sound: Sound | null = null;
  private setLiveMode: ((accompanied: boolean) => void) | null = null;
  private activity: Activity | null = null;
  private refinement: AbortController | null = null;
  private options = defaultAnalysisOptions;

  constructor(
    private readonly app: App,
    private readonly player: Player,
  ) {}

  /** Analyses the take on screen again. One that is still being sung changes its mode at once, and the rest when it is finished. */
  setOptions(options: AnalysisOptions): void {
    this.options = options;
    if (this.setLiveMode) this.setLiveMode(options.accompanied);
    else void this.refine();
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

  isolate({ span, band }: Isolation): void {
    const { sound } = this;
    if (sound) this.begin("load", (signal) => this.runLoad({ pcm: sound.pcm, span, band }, signal, sound));
  }

  showOriginal(): void {
    if (!this.sound?.original) return;
    this.replaceTake(this.sound.original);
    void this.refine();
  }

  cancelLoad(): void {
    if (this.activity?.kind === "load") this.activity.abort.abort();
  }

  play(from: number, loop: Loop): void {
    if (this.sound && !this.activity) this.player.play(this.sound.pcm, from, loop);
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

  private replaceTake(sound: Sound | null): void {
    this.refinement?.abort();
    this.sound = sound;
  }

  private async runRecording(stop: AbortSignal): Promise<void> {
    const { app } = this;
    let pcm: Pcm | undefined;
    const problem = await capture(
      {
        onStart: ({ sampleRate }, processingKept, setAccompanied) => {
          pcm = new Pcm(sampleRate);
          this.replaceTake({ pcm, analysedWith: null });
          this.setLiveMode = setAccompanied;
          // The mode may have changed while the browser was asking for the microphone.
          setAccompanied(this.options.accompanied);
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
    this.setLiveMode = null;
    if (pcm || !problem) app.send({ type: "recordingStopped" });
    if (problem) app.send({ type: "problem", problem });
    if (pcm) void this.refine();
  }

  /** Analyses the take on screen again, unless its analysis is up to date. */
  private async refine(): Promise<void> {
    const { sound, options } = this;
    if (!sound?.pcm.length || sound.analysedWith === options) return;
    this.refinement?.abort();
    this.refinement = new AbortController();
    const { signal } = this.refinement;
    this.app.send({ type: "reanalysisStarted" });
    try {
      const { packet } = await analyse(sound.pcm, optionsFor(sound.isBand, options), signal);
      // During a load the app has set this take aside, and brings it back if the load comes to nothing.
      while (this.activity?.kind === "load") await this.activity.done;
      if (signal.aborted) return;
      sound.analysedWith = options;
      this.app.sendPacket(packet);
    } catch (error) {
      if (!signal.aborted) this.app.send({ type: "reanalysisFailed", reason: (error as Error).message });
    }
  }

  private async runLoad(source: File | "demo" | Mixture, cancel: AbortSignal, original?: Sound): Promise<void> {
    const { app, options } = this;
    const name = source instanceof File ? source.name : "";
    const isBand = source !== "demo" && "band" in source && source.band !== null;
    let pcm: Pcm | undefined;
    if (original) app.send({ type: "isolationStarted" });
    else app.send({ type: "loadStarted", source: source === "demo" ? "demo" : "file", name });
    try {
      const { packet, cutOff } = await analyse(
        source,
        optionsFor(isBand, options),
        cancel,
        (block) => {
          pcm ??= new Pcm(block.sampleRate);
          pcm.append(block.samples);
          app.sendPacket(block.packet);
        },
        (fraction) => app.send({ type: "loadProgress", fraction }),
      );
      this.replaceTake(pcm ? { pcm, analysedWith: options, isBand, original } : null);
      app.sendPacket(packet);
      app.send({ type: "loadFinished", cutOff });
      void this.refine();
    } catch (error) {
      if (cancel.aborted) app.send({ type: "loadCancelled" });
      else app.send({ type: "loadFailed", name, reason: (error as Error).message });
    }
  }
}
