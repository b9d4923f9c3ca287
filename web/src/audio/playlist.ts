// The samples that one playback goes through: from a point to the end of the take, or round a loop for ever.
import type { Pcm } from "./pcm";

export type Loop = [start: number, end: number] | null;

/** Where the sound jumps, it fades over this long, so that the jump does not click. */
export const fadeSeconds = 0.003;

/** What a Playback plays. Counts are samples at `sampleRate`. */
export interface Playable {
  readonly sampleRate: number;
  /** Infinite for a loop. */
  readonly length: number;
  /** The take's sample that sounds after this many have been played. */
  sampleAfter(played: number): number;
  /** Fills `out` with what follows `played` samples. Each call goes on from the last, and none beyond `length`. */
  read(played: number, out: Float32Array): void;
}

export class Playlist implements Playable {
  readonly sampleRate: number;
  readonly length: number;
  private readonly first: number;
  private readonly start: number;
  private readonly end: number;

  /** Times are seconds. Playing from beyond a loop's end starts the loop. Without a loop, it ends at `until`. */
  constructor(
    private readonly pcm: Pcm,
    from: number,
    private readonly loop: Loop,
    private readonly until = Infinity,
  ) {
    this.sampleRate = pcm.sampleRate;
    const toSample = (time: number) => Math.min(Math.max(Math.round(time * pcm.sampleRate), 0), pcm.length);
    const looping = loop !== null && toSample(loop[1]) > toSample(loop[0]);
    this.start = looping ? toSample(loop[0]) : 0;
    this.end = looping ? toSample(loop[1]) : toSample(until);
    this.first = looping && toSample(from) >= this.end ? this.start : toSample(from);
    this.length = looping ? Infinity : this.end - this.first;
  }

  /** The same, from another moment. */
  from(time: number): Playlist {
    return new Playlist(this.pcm, time, this.loop, this.until);
  }

  sampleAfter(played: number): number {
    const beyondEnd = this.first + played - this.end;
    if (beyondEnd < 0) return this.first + played;
    return this.length === Infinity ? this.start + (beyondEnd % (this.end - this.start)) : this.end;
  }

  read(played: number, out: Float32Array): void {
    const fade = fadeSeconds * this.pcm.sampleRate;
    for (let done = 0; done < out.length; ) {
      const at = this.sampleAfter(played + done);
      const part = out.subarray(done, done + this.end - at);
      const runStart = played + done < this.end - this.first ? this.first : this.start;
      this.pcm.read(at, part);
      for (let i = 0; i < part.length; i++) {
        const toEdge = Math.min(at + i - runStart, this.end - 1 - at - i);
        if (toEdge < fade) part[i] = ((part[i] ?? 0) * toEdge) / fade;
      }
      done += part.length;
    }
  }
}
