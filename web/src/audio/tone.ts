// A reference tone for a singer to match.
import { outputLatency } from "./output_delay";

/** With overtones, since a phone's speaker cannot sound a low fundamental. */
const harmonics = [0, 1, 0.5, 0.3, 0.15, 0.08];
const loudness = 0.25;
/** Time constants of the rise and the fall. Five of them pass before either is over. */
const attackSeconds = 0.006;
const releaseSeconds = 0.012;

/** Something that sounds, or is due to. */
export interface Sounding {
  stop(): void;
  /** Resolves when it has stopped, early or not. */
  ended: Promise<unknown>;
}

/** Times are the context's. Without an `end` it sounds until stopped; with one it may glide there, evenly in cents. */
export function startTone(output: AudioNode, start: number, end: number | null, from: number, to = from): Sounding {
  const { context } = output;
  const tone = new OscillatorNode(context, {
    frequency: from,
    periodicWave: new PeriodicWave(context, { imag: harmonics }),
  });
  const envelope = new GainNode(context, { gain: 0 });
  const release = (at: number) => {
    envelope.gain.cancelScheduledValues(at).setTargetAtTime(0, at, releaseSeconds);
    tone.stop(at + 6 * releaseSeconds);
  };
  envelope.gain.setTargetAtTime(loudness, start, attackSeconds);
  tone.connect(envelope).connect(output);
  tone.start(start);
  if (end !== null) release(end);
  if (end !== null && to !== from) tone.frequency.setValueAtTime(from, start).exponentialRampToValueAtTime(to, end);
  const ended = new Promise((resolve) => tone.addEventListener("ended", resolve)).then(() => envelope.disconnect());
  return { stop: () => context.currentTime < (end ?? Infinity) && release(context.currentTime), ended };
}

/** Resolves once the last of it has left the speakers. */
export async function playTone(context: AudioContext, pitch: number, seconds: number): Promise<void> {
  await startTone(context.destination, context.currentTime, context.currentTime + seconds, pitch).ended;
  await new Promise((resolve) => setTimeout(resolve, 1000 * outputLatency(context)));
}
