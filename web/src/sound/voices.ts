// Turns cues and beats into audio nodes, in any context, at the user's volume.
import { type Sounding, startTone } from "../audio/tone";
import type { Clicks, Cue } from "./messages";

/** Leaves room for a drone and a key beside it at full volume. */
const clickLoudness = 0.5;

export class Voices {
  private clicks: Clicks = { sampleRate: 24000, plain: [], accented: [] };
  private gain = 1;
  private readonly outputs = new Map<BaseAudioContext, GainNode>();

  setClicks(clicks: Clicks): void {
    this.clicks = clicks;
  }

  setVolume(gain: number): void {
    this.gain = gain;
    for (const [context, output] of this.outputs) output.gain.setTargetAtTime(gain, context.currentTime, 0.01);
  }

  tone(context: AudioContext, pitch: number, length: number | null): Sounding {
    const now = context.currentTime;
    return startTone(this.outputOf(context), now, length === null ? null : now + length, pitch);
  }

  /** Their time 0 is the context's `origin`. A tone that should have begun joins in; a late click would mislead. */
  cues(context: AudioContext, cues: Cue[], origin: number): Sounding {
    const now = context.currentTime;
    const sounds = cues.flatMap(({ kind, start, length, from, to }) => {
      const due = origin + start;
      if (kind !== "tone") return due < now ? [] : [this.samples(context, this.clicks[kind], due, false)];
      if (due + length <= now) return [];
      const pitch = due < now ? from * (to / from) ** ((now - due) / length) : from;
      return [startTone(this.outputOf(context), Math.max(due, now), due + length, pitch, to)];
    });
    const stop = () => {
      for (const sound of sounds) sound.stop();
    };
    return { stop, ended: Promise.all(sounds.map(({ ended }) => ended)) };
  }

  /** One bar in a loop, so that no timer is needed, and a hidden or busy page keeps time. */
  bars(context: AudioContext, beatSeconds: number, beats: number, start: number): Sounding {
    const { sampleRate, plain, accented } = this.clicks;
    const bar = new Float32Array(Math.round(beats * beatSeconds * sampleRate));
    for (let beat = 0; beat < beats; beat++) {
      bar.set(beat === 0 && beats > 1 ? accented : plain, Math.round(beat * beatSeconds * sampleRate));
    }
    return this.samples(context, bar, start, true);
  }

  private samples(context: AudioContext, samples: ArrayLike<number>, start: number, loop: boolean): Sounding {
    const buffer = new AudioBuffer({ length: samples.length, sampleRate: this.clicks.sampleRate });
    buffer.copyToChannel(
      Float32Array.from(samples, (sample) => clickLoudness * sample),
      0,
    );
    const source = new AudioBufferSourceNode(context, { buffer, loop });
    source.connect(this.outputOf(context));
    source.start(start);
    return { stop: () => source.stop(), ended: new Promise((resolve) => source.addEventListener("ended", resolve)) };
  }

  private outputOf(context: AudioContext): GainNode {
    for (const earlier of this.outputs.keys()) if (earlier.state === "closed") this.outputs.delete(earlier);
    let output = this.outputs.get(context);
    if (!output) {
      output = new GainNode(context, { gain: this.gain });
      output.connect(context.destination);
      this.outputs.set(context, output);
    }
    return output;
  }
}
