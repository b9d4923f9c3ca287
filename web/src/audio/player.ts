// Starts, moves and pauses playback, tells the app where it is, and lets the audio device sleep in between.
import type { Send } from "../app";
import type { Span } from "../bridge";
import type { Pcm } from "./pcm";
import { Playback } from "./playback";
import { type Loop, Playlist } from "./playlist";

/** Long enough for the last samples to leave a Bluetooth speaker. */
const sleepAfterMs = 1000;

/** Hears where a playback is, in seconds of its Pcm: "playing" before each frame, then one of the others once. */
export type Report = (position: number, state: "playing" | "finished" | "stopped") => void;

export class Player {
  private context: AudioContext | null = null;
  private current: { playback: Playback; report: Report } | null = null;
  private sleepTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly send: Send) {}

  private readonly tellSession: Report = (position, state) =>
    this.send({ type: "playback", position, playing: state === "playing" });

  /** Plays the take on screen. Call it inside the user's gesture. */
  play(pcm: Pcm, from: number, loop: Loop): void {
    // The app takes a second `play` as a move, and must not hear that the first has stopped.
    if (this.current?.report === this.tellSession) this.silence();
    this.start(new Playlist(pcm, from, loop), this.tellSession);
  }

  /** Plays a span of any sound once, unknown to the app's Session. `report` may start another when it has finished. */
  playPart(pcm: Pcm, [start, end]: Span, report: Report): void {
    this.start(new Playlist(pcm, start, null, end), report);
  }

  pause(): void {
    this.end("stopped");
  }

  reportPosition(): void {
    this.current?.report(this.current.playback.position, "playing");
  }

  private start(playlist: Playlist, report: Report): void {
    this.pause();
    const { sampleRate } = playlist.pcm;
    const position = playlist.sampleAfter(0) / sampleRate;
    if (playlist.length <= 0) {
      report(position, "finished");
      return;
    }
    try {
      this.current = { playback: new Playback(this.wake(sampleRate), playlist, () => this.end("finished")), report };
    } catch (error) {
      console.error(error);
      this.send({ type: "problem", problem: "audioFailed" });
    }
    report(position, this.current ? "playing" : "stopped");
  }

  private end(state: "finished" | "stopped"): void {
    if (!this.current) return;
    const { playback, report } = this.current;
    const { position } = playback;
    this.silence();
    report(position, state);
  }

  private silence(): void {
    this.current?.playback.stop();
    this.current = null;
    clearTimeout(this.sleepTimer);
    this.sleepTimer = setTimeout(() => this.current ?? this.context?.suspend(), sleepAfterMs);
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
