// Brings a take from the microphone to the screen.
import type { App } from "../app";
import { type CaptureClock, capture } from "../audio/capture";
import { Pcm, toSixteenBits } from "../audio/pcm";
import type { Refiner } from "./refiner";

/** Follows one recording. */
export interface RecordingListener {
  onStart(pcm: Pcm): void;
  onGrowth(): void;
}

export class Recorder {
  /** Changes the mode of the live analysis. Null unless the microphone is open. */
  setLiveMode: ((accompanied: boolean) => void) | null = null;

  constructor(
    private readonly app: App,
    private readonly refiner: Refiner,
    private readonly onClock: (clock: CaptureClock | null) => void,
  ) {}

  /** Resolves after the last of the sound. */
  async record(stop: AbortSignal, listener: RecordingListener): Promise<void> {
    const { app, refiner } = this;
    let pcm: Pcm | undefined;
    const problem = await capture(
      {
        onStart: ({ sampleRate }, processingKept, setAccompanied) => {
          pcm = new Pcm(sampleRate);
          refiner.replace({ pcm, analysedWith: null });
          this.setLiveMode = setAccompanied;
          // The mode may have changed while the browser was asking for the microphone.
          setAccompanied(refiner.options.accompanied);
          app.send({ type: "recordingStarted", sampleRate, processingKept });
          listener.onStart(pcm);
        },
        onClock: this.onClock,
        onBatch: (samples, packet) => {
          pcm?.append(toSixteenBits(samples));
          listener.onGrowth();
          app.sendPacket(packet);
        },
        onInterruption: app.send,
      },
      refiner.options,
      stop,
    );
    this.setLiveMode = null;
    this.onClock(null);
    if (pcm || !problem) app.send({ type: "recordingStopped" });
    if (problem) app.send({ type: "problem", problem });
    if (pcm) refiner.refine();
  }
}
