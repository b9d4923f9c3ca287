// A Playlist at a lower speed and the same pitch. Loaded only when a speed is chosen.
import { Stretch } from "@soundtouchjs/core";
import { fadeSeconds, type Playable, type Playlist } from "./playlist";

/**
 * The library's own pieces last 120 ms, most of a cycle of vibrato, which then stutters. The search must span one
 * period of the lowest pitch, and the quick one misses periods of a high voice.
 */
const forSinging = { sequenceMs: 30, seekWindowMs: 18, overlapMs: 8, quickSeek: false };
const blockSamples = 4096;

export class SlowedPlaylist implements Playable {
  readonly sampleRate: number;
  readonly length: number;
  private readonly stretch: Stretch;
  private fed = 0;

  constructor(
    private readonly playlist: Playlist,
    private readonly speed: number,
  ) {
    this.sampleRate = playlist.sampleRate;
    this.length = Math.ceil(playlist.length / speed);
    this.stretch = new Stretch({ sampleRate: this.sampleRate, createBuffers: true });
    this.stretch.setStretchParameters(forSinging);
    this.stretch.tempo = speed;
  }

  sampleAfter(played: number): number {
    return this.playlist.sampleAfter(Math.floor(played * this.speed));
  }

  read(played: number, out: Float32Array): void {
    const { inputBuffer, outputBuffer } = this.stretch;
    if (!inputBuffer || !outputBuffer) throw new Error("The time stretcher has no buffers");
    while (outputBuffer.frameCount < out.length) {
      inputBuffer.putSamples(this.nextBlock(), 0, blockSamples);
      this.stretch.process();
    }
    const stereo = new Float32Array(2 * out.length);
    outputBuffer.extract(stereo, 0, out.length);
    outputBuffer.receive(out.length);
    const fade = fadeSeconds * this.sampleRate;
    for (let i = 0; i < out.length; i++) {
      out[i] = (stereo[2 * i] ?? 0) * Math.min(1, (played + i) / fade, (this.length - 1 - played - i) / fade);
    }
  }

  /** As the left of two interleaved channels, which is all that the library takes. Silence after the end. */
  private nextBlock(): Float32Array {
    const mono = new Float32Array(Math.min(blockSamples, this.playlist.length - this.fed));
    this.playlist.read(this.fed, mono);
    this.fed += mono.length;
    const stereo = new Float32Array(2 * blockSamples);
    for (let i = 0; i < mono.length; i++) stereo[2 * i] = mono[i] ?? 0;
    return stereo;
  }
}
