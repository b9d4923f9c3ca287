// The browser's part of "Tune to my voice": microphone, reference tones and worker. The app leads (src/ui/state/tuning.h).
import type { App } from "../app";
import { capture } from "../audio/capture";
import { Pcm, toSixteenBits } from "../audio/pcm";
import { playTone } from "../audio/tone";
import { defaultAnalysisOptions, type Span } from "../bridge";
import { calibrate } from "../takes/analysis_job";

/** The silence put around each note, so that the calibration hears them apart. */
const breathSeconds = 0.4;

interface Attempt {
  microphone: AbortController;
  cancel: AbortController;
  opened?: { pcm: Pcm; context: AudioContext };
}

export class TuningController {
  private attempt: Attempt | null = null;

  constructor(private readonly app: App) {}

  /** Call it inside the user's gesture. */
  async start(): Promise<void> {
    const { app } = this;
    this.cancel();
    const attempt: Attempt = { microphone: new AbortController(), cancel: new AbortController() };
    this.attempt = attempt;
    const { signal } = attempt.microphone;
    const problem = await capture(
      {
        onStart: (context) => {
          attempt.opened = { pcm: new Pcm(context.sampleRate), context };
          app.send({ type: "tuningStarted" });
        },
        onBatch: (samples, packet) => {
          if (signal.aborted) return;
          attempt.opened?.pcm.append(toSixteenBits(samples));
          app.sendPacket(packet, "tuning");
        },
      },
      defaultAnalysisOptions,
      signal,
    );
    if (problem && !signal.aborted) app.send({ type: "tuningInterrupted", problem });
  }

  async playTone(pitch: number, seconds: number): Promise<void> {
    const { attempt } = this;
    if (!attempt?.opened) return;
    await playTone(attempt.opened.context, pitch, seconds);
    if (attempt === this.attempt) this.app.send({ type: "toneEnded" });
  }

  async calibrate(chest: Span[], head: Span[]): Promise<void> {
    const { attempt } = this;
    if (!attempt?.opened) return;
    attempt.microphone.abort();
    const { pcm } = attempt.opened;
    const takes = { sampleRate: pcm.sampleRate, chest: joinNotes(pcm, chest), head: joinNotes(pcm, head) };
    const outcome = await calibrate(takes, attempt.cancel.signal);
    if (attempt !== this.attempt) return;
    this.attempt = null;
    this.app.send(outcome);
  }

  cancel(): void {
    this.attempt?.microphone.abort();
    this.attempt?.cancel.abort();
    this.attempt = null;
  }
}

function joinNotes(pcm: Pcm, notes: Span[]): Float32Array {
  const toSamples = (seconds: number) => Math.round(seconds * pcm.sampleRate);
  const breath = toSamples(breathSeconds);
  const joined = new Float32Array(notes.reduce((sum, [start, end]) => sum + toSamples(end - start) + breath, breath));
  let at = breath;
  for (const [start, end] of notes) {
    pcm.read(toSamples(start), joined.subarray(at, at + toSamples(end - start)));
    at += toSamples(end - start) + breath;
  }
  return joined;
}
