// A reference tone for a singer to match.

/** With overtones, since a phone's speaker cannot sound a low fundamental. */
const harmonics = [0, 1, 0.5, 0.3, 0.15, 0.08];
const loudness = 0.25;
const attackSeconds = 0.03;
const releaseSeconds = 0.15;

/** Resolves once the last of it has left the speakers. */
export async function playTone(context: AudioContext, pitch: number, seconds: number): Promise<void> {
  const periodicWave = new PeriodicWave(context, { imag: harmonics });
  const tone = new OscillatorNode(context, { frequency: pitch, periodicWave });
  const envelope = new GainNode(context, { gain: 0 });
  const start = context.currentTime;
  envelope.gain
    .setValueAtTime(0, start)
    .linearRampToValueAtTime(loudness, start + attackSeconds)
    .setValueAtTime(loudness, start + seconds - releaseSeconds)
    .linearRampToValueAtTime(0, start + seconds);
  tone.connect(envelope).connect(context.destination);
  tone.start(start);
  tone.stop(start + seconds);
  await new Promise((resolve) => tone.addEventListener("ended", resolve));
  envelope.disconnect();
  // Safari does not report its output's latency.
  await new Promise((resolve) => setTimeout(resolve, 1000 * (context.outputLatency || 0)));
}
