// Starts, moves and pauses playback, tells the app where it is, and lets the audio device sleep in between.
import type { Send } from "../app";
import type { Pcm } from "./pcm";
import { Playback } from "./playback";
import { type Loop, Playlist } from "./playlist";

/** Long enough for the last samples to leave a Bluetooth speaker. */
const sleepAfterMs = 1000;

export class Player {
  private context: AudioContext | null = null;
  private playback: Playback | null = null;
  private sleepTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly send: Send) {}

  /** Call it inside the user's gesture. */
  play(pcm: Pcm, from: number, loop: Loop): void {
    this.silence();
    const playlist = new Playlist(pcm, from, loop);
    try {
      if (playlist.length > 0) this.playback = new Playback(this.wake(pcm.sampleRate), playlist, () => this.pause());
    } catch (error) {
      console.error(error);
      this.send({ type: "problem", problem: "audioFailed" });
    }
    this.send({ type: "playback", position: playlist.sampleAfter(0) / pcm.sampleRate, playing: !!this.playback });
  }

  pause(): void {
    if (!this.playback) return;
    const { position } = this.playback;
    this.silence();
    this.send({ type: "playback", position, playing: false });
  }

  reportPosition(): void {
    if (this.playback) this.send({ type: "playback", position: this.playback.position, playing: true });
  }

  private silence(): void {
    this.playback?.stop();
    this.playback = null;
    clearTimeout(this.sleepTimer);
    this.sleepTimer = setTimeout(() => this.playback ?? this.context?.suspend(), sleepAfterMs);
  }

  private wake(sampleRate: number): AudioContext {
    if (this.context?.sampleRate !== sampleRate) {
      void this.context?.close();
      this.context = null;
    }
    this.context ??= new AudioContext({ sampleRate });
    void this.context.resume();
    return this.context;
  }
}
