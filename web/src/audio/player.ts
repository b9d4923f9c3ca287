// Starts, moves and pauses playback, and tells the app where it is.
import type { Send } from "../app";
import type { Span } from "../bridge";
import type { Pcm } from "./pcm";
import { Playback } from "./playback";
import { type Loop, type Playable, Playlist } from "./playlist";
import { Speakers } from "./speakers";

/** Hears where a playback is, in seconds of its Pcm: "playing" before each frame, then one of the others once. */
export type Report = (position: number, state: "playing" | "finished" | "stopped") => void;

export class Player {
  private current: { playlist: Playlist; playback: Playback; report: Report } | null = null;
  private readonly speakers = new Speakers(() => this.current !== null);
  private speed = 1;
  private atSpeed = (playlist: Playlist): Playable => playlist;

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

  /** For every playback from now on, and the one that is running. The pitch stays. Never rejects. */
  async setSpeed(speed: number): Promise<void> {
    this.speed = speed;
    const slow = speed === 1 ? null : await import("./playlist_slowed").catch(() => null);
    if (speed !== this.speed) return;
    if (speed !== 1 && !slow) this.send({ type: "speedFailed" });
    this.atSpeed = (playlist) => (slow ? new slow.SlowedPlaylist(playlist, speed) : playlist);
    if (!this.current) return;
    const { playlist, playback, report } = this.current;
    const rest = playlist.from(playback.position);
    this.silence();
    this.start(rest, report);
  }

  pause(): void {
    this.end("stopped");
  }

  reportPosition(): void {
    this.current?.report(this.current.playback.position, "playing");
  }

  private start(playlist: Playlist, report: Report): void {
    this.pause();
    const { sampleRate } = playlist;
    const position = playlist.sampleAfter(0) / sampleRate;
    if (playlist.length <= 0) {
      report(position, "finished");
      return;
    }
    try {
      const playback = new Playback(this.speakers.wake(sampleRate), this.atSpeed(playlist), () => this.end("finished"));
      this.current = { playlist, playback, report };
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
    this.speakers.rest();
  }
}
