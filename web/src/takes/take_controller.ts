// Replaces the take on screen by recording, loading or isolating, and plays it.
import type { App } from "../app";
import type { TakeDocument } from "../archive/archive";
import type { CaptureClock } from "../audio/capture";
import type { Pcm } from "../audio/pcm";
import type { Player } from "../audio/player";
import type { Loop } from "../audio/playlist";
import type { AnalysisOptions, Isolation } from "../bridge";
import { Activities } from "./activities";
import { isDocument, type Loadable, loadSound } from "./load_sound";
import { Recorder, type RecordingListener } from "./recorder";
import { optionsFor, Refiner, type Sound } from "./refiner";

export class TakeController {
  /** Called when a take has been analysed anew. */
  onRefined: (pcm: Pcm, accompanied: boolean) => void = () => {};
  /** Gets a recording's clock as `CaptureListener.onClock` does, and null at its end. */
  onClock: (clock: CaptureClock | null) => void = () => {};

  private readonly activities = new Activities(() => this.player.pause());
  private readonly refiner: Refiner;
  private readonly recorder: Recorder;

  constructor(
    private readonly app: App,
    private readonly player: Player,
  ) {
    this.refiner = new Refiner(app, this.activities, (pcm, accompanied) => this.onRefined(pcm, accompanied));
    this.recorder = new Recorder(app, this.refiner, (clock) => this.onClock(clock));
    app.shownSound = () => this.refiner.sound?.pcm;
  }

  /** Analyses the take on screen again. One that is still being sung changes its mode at once, and the rest when it is finished. */
  setOptions(options: AnalysisOptions): void {
    this.refiner.options = options;
    if (this.recorder.setLiveMode) this.recorder.setLiveMode(options.accompanied);
    else this.refiner.refine();
  }

  get recording(): boolean {
    return this.activities.current?.kind === "recording";
  }

  get accompanied(): boolean {
    return this.refiner.options.accompanied;
  }

  /** Resolves after the last of the sound. */
  async record(listener: RecordingListener): Promise<void> {
    if (this.recording && !this.activities.current?.abort.signal.aborted) return;
    await this.activities.begin("recording", (signal) => this.recorder.record(signal, listener));
  }

  stopRecording(): void {
    this.activities.end("recording");
  }

  /** Resolves with the sound once it is on screen, or with null. A document that has an analysis is shown with it. */
  async load(source: File | "demo" | TakeDocument): Promise<Pcm | null> {
    let pcm: Pcm | null = null;
    await this.activities.begin("load", async (signal) => {
      pcm = await this.runLoad(source, signal);
    });
    return pcm;
  }

  /** The analysis of this sound, once it is final, as take files hold it. Null if the sound has left the screen. */
  analysisOf(pcm: Pcm): Promise<Uint8Array | null> {
    return this.refiner.analysisOf(pcm);
  }

  isolate({ span, band }: Isolation): void {
    const { sound } = this.refiner;
    if (sound)
      void this.activities.begin("load", (signal) => this.runLoad({ pcm: sound.pcm, span, band }, signal, sound));
  }

  showOriginal(): void {
    if (!this.refiner.sound?.original) return;
    this.refiner.replace(this.refiner.sound.original);
    this.refiner.refine();
  }

  cancelLoad(): void {
    this.activities.end("load");
  }

  play(from: number, loop: Loop): void {
    if (this.refiner.sound && !this.activities.current) this.player.play(this.refiner.sound.pcm, from, loop);
    else this.app.send({ type: "playback", position: from, playing: false });
  }

  private async runLoad(source: Loadable, cancel: AbortSignal, original?: Sound): Promise<Pcm | null> {
    const { app } = this;
    const take = isDocument(source) ? source : null;
    const name = source instanceof File ? source.name : (take?.title ?? "");
    const isBand = source !== "demo" && "band" in source && source.band !== null;
    const options = { ...this.refiner.options, accompanied: (take ?? this.refiner.options).accompanied };
    if (original) app.send({ type: "isolationStarted" });
    else app.send({ type: "loadStarted", source: source === "demo" ? "demo" : "file", name });
    try {
      const { pcm, analysis, cutOff } = await loadSound(app, source, optionsFor(isBand, options), cancel);
      // The mode changes with no take in place, so that it starts no analysis.
      this.refiner.replace(null);
      if (take) app.send({ type: "showMode", accompanied: take.accompanied });
      this.refiner.replace(pcm && { pcm, analysedWith: options, analysis, isBand, original });
      app.send({ type: "loadFinished", cutOff });
      this.refiner.refine();
      return pcm;
    } catch (error) {
      if (cancel.aborted) app.send({ type: "loadCancelled" });
      else app.send({ type: "loadFailed", name, reason: (error as Error).message });
      return null;
    }
  }
}
