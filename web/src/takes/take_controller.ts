// Holds the sound of the take on screen, and replaces it by recording, loading or isolating, one at a time.
import type { App } from "../app";
import { storeAnalysis, type TakeDocument } from "../archive/archive";
import { capture } from "../audio/capture";
import { Pcm, toSixteenBits } from "../audio/pcm";
import type { Player } from "../audio/player";
import type { Loop } from "../audio/playlist";
import { type AnalysisOptions, defaultAnalysisOptions, type Isolation } from "../bridge";
import { analyse } from "./analysis_job";
import { type HeldAnalysis, isDocument, type Loadable, loadSound } from "./load_sound";

/** A recording or a load. Aborting it stops the one and cancels the other. */
interface Activity {
  kind: "recording" | "load";
  abort: AbortController;
  done: Promise<unknown>;
}

interface Sound {
  pcm: Pcm;
  /** The options behind the analysis that the app holds; null while that is the live one. */
  analysedWith: AnalysisOptions | null;
  analysis?: HeldAnalysis;
  /** A band holds no accompaniment to tell the voice from, so it is analysed as a solo. */
  isBand?: boolean;
  /** The take that this was isolated from. */
  original?: Sound;
}

/** Follows one recording. */
export interface RecordingListener {
  onStart(pcm: Pcm): void;
  onGrowth(): void;
}

function sameOptions(a: AnalysisOptions | null, b: AnalysisOptions): boolean {
  return a?.accompanied === b.accompanied && a.registerModel === b.registerModel;
}

function optionsFor(isBand: boolean | undefined, options: AnalysisOptions): AnalysisOptions {
  return isBand ? { ...options, accompanied: false } : options;
}

export class TakeController {
  /** Called when a take has been analysed anew. */
  onRefined: (pcm: Pcm, accompanied: boolean) => void = () => {};

  private sound: Sound | null = null;
  private setLiveMode: ((accompanied: boolean) => void) | null = null;
  private activity: Activity | null = null;
  private refinement: AbortController | null = null;
  private refined: Promise<void> = Promise.resolve();
  private options = defaultAnalysisOptions;

  constructor(
    private readonly app: App,
    private readonly player: Player,
  ) {}

  /** Analyses the take on screen again. One that is still being sung changes its mode at once, and the rest when it is finished. */
  setOptions(options: AnalysisOptions): void {
    this.options = options;
    if (this.setLiveMode) this.setLiveMode(options.accompanied);
    else this.refine();
  }

  get recording(): boolean {
    return this.activity?.kind === "recording";
  }

  get accompanied(): boolean {
    return this.options.accompanied;
  }

  /** Resolves after the last of the sound. */
  async record(listener: RecordingListener): Promise<void> {
    if (this.activity?.kind === "recording" && !this.activity.abort.signal.aborted) return;
    await this.begin("recording", (signal) => this.runRecording(signal, listener));
  }

  stopRecording(): void {
    if (this.activity?.kind === "recording") this.activity.abort.abort();
  }

  /** Resolves with the sound once it is on screen, or with null. A document that has an analysis is shown with it. */
  async load(source: File | "demo" | TakeDocument): Promise<Pcm | null> {
    let pcm: Pcm | null = null;
    await this.begin("load", async (signal) => {
      pcm = await this.runLoad(source, signal);
    });
    return pcm;
  }

  /** The analysis of this sound, once it is final, as take files hold it. Null if the sound has left the screen. */
  async analysisOf(pcm: Pcm): Promise<Uint8Array | null> {
    while (this.refinement) await this.refined;
    const { analysis } = [this.sound, this.sound?.original].find((sound) => sound?.pcm === pcm) ?? {};
    if (!analysis) return null;
    return "stored" in analysis ? analysis.stored : storeAnalysis([analysis.packet]);
  }

  isolate({ span, band }: Isolation): void {
    const { sound } = this;
    if (sound) void this.begin("load", (signal) => this.runLoad({ pcm: sound.pcm, span, band }, signal, sound));
  }

  showOriginal(): void {
    if (!this.sound?.original) return;
    this.replaceTake(this.sound.original);
    this.refine();
  }

  cancelLoad(): void {
    if (this.activity?.kind === "load") this.activity.abort.abort();
  }

  play(from: number, loop: Loop): void {
    if (this.sound && !this.activity) this.player.play(this.sound.pcm, from, loop);
    else this.app.send({ type: "playback", position: from, playing: false });
  }

  /** Ends what is going on first, so that the app never sees two takes' packets mixed. */
  private begin(kind: Activity["kind"], run: (signal: AbortSignal) => Promise<unknown>): Promise<unknown> {
    this.player.pause();
    const previous = this.activity;
    previous?.abort.abort();
    const abort = new AbortController();
    const start = async () => (abort.signal.aborted ? undefined : run(abort.signal));
    const done = (previous ? previous.done.then(start) : start()).finally(() => {
      if (this.activity?.abort === abort) this.activity = null;
    });
    this.activity = { kind, abort, done };
    return done;
  }

  private replaceTake(sound: Sound | null): void {
    this.refinement?.abort();
    this.refinement = null;
    this.sound = sound;
  }

  private async runRecording(stop: AbortSignal, listener: RecordingListener): Promise<void> {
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
          listener.onStart(pcm);
        },
        onBatch: (samples, packet) => {
          pcm?.append(toSixteenBits(samples));
          listener.onGrowth();
          app.sendPacket(packet);
        },
        onInterruption: app.send,
      },
      this.options,
      stop,
    );
    this.setLiveMode = null;
    if (pcm || !problem) app.send({ type: "recordingStopped" });
    if (problem) app.send({ type: "problem", problem });
    if (pcm) this.refine();
  }

  /** Analyses the take on screen again, unless its analysis is up to date. */
  private refine(): void {
    const { sound, options } = this;
    // Going back to the options of the analysis on screen must still end the one that is on its way.
    if (!sound?.pcm.length || (sameOptions(sound.analysedWith, options) && !this.refinement)) return;
    this.refined = this.runRefinement(sound, options);
  }

  private async runRefinement(sound: Sound, options: AnalysisOptions): Promise<void> {
    this.refinement?.abort();
    this.refinement = new AbortController();
    const { signal } = this.refinement;
    this.app.send({ type: "reanalysisStarted" });
    try {
      const { packet } = await analyse(sound.pcm, optionsFor(sound.isBand, options), signal);
      // During a load the app has set this take aside, and brings it back if the load comes to nothing.
      while (this.activity?.kind === "load") await this.activity.done;
      if (signal.aborted) return;
      Object.assign(sound, { analysedWith: options, analysis: { packet } });
      this.app.sendPacket(packet);
      this.onRefined(sound.pcm, options.accompanied);
    } catch (error) {
      if (!signal.aborted) this.app.send({ type: "reanalysisFailed", reason: (error as Error).message });
    } finally {
      if (!signal.aborted) this.refinement = null;
    }
  }

  private async runLoad(source: Loadable, cancel: AbortSignal, original?: Sound): Promise<Pcm | null> {
    const { app } = this;
    const take = isDocument(source) ? source : null;
    const name = source instanceof File ? source.name : (take?.title ?? "");
    const isBand = source !== "demo" && "band" in source && source.band !== null;
    const options = { ...this.options, accompanied: (take ?? this.options).accompanied };
    if (original) app.send({ type: "isolationStarted" });
    else app.send({ type: "loadStarted", source: source === "demo" ? "demo" : "file", name });
    try {
      const { pcm, analysis, cutOff } = await loadSound(app, source, optionsFor(isBand, options), cancel);
      // The mode changes with no take in place, so that it starts no analysis.
      this.replaceTake(null);
      if (take) app.send({ type: "showMode", accompanied: take.accompanied });
      this.replaceTake(pcm && { pcm, analysedWith: options, analysis, isBand, original });
      app.send({ type: "loadFinished", cutOff });
      this.refine();
      return pcm;
    } catch (error) {
      if (cancel.aborted) app.send({ type: "loadCancelled" });
      else app.send({ type: "loadFailed", name, reason: (error as Error).message });
      return null;
    }
  }
}
