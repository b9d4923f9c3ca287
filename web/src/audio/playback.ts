// Plays one Playable, scheduling it a few pieces ahead so that a take of any length starts at once.

import { audibleTime } from "./output_delay";
import { fadeSeconds, type Playable } from "./playlist";
import { leadSeconds } from "./speakers";

const pieceSeconds = 0.5;
const piecesAhead = 4;

export class Playback {
  private readonly output: GainNode;
  private readonly pieces = new Set<AudioBufferSourceNode>();
  /** The context's sample at which the playlist's first one sounds. */
  private origin = 0;
  private scheduled = 0;
  private heard = 0;

  /** `context` runs at the take's rate, so pieces join sample for sample. `playlist` is not empty. */
  constructor(
    private readonly context: AudioContext,
    private readonly playlist: Playable,
    private readonly onEnd: () => void,
  ) {
    this.output = new GainNode(context);
    this.output.connect(context.destination);
    this.schedule();
  }

  /** The moment of the take, in seconds, that is leaving the speakers. */
  get position(): number {
    const { sampleRate } = this.context;
    const audible = audibleTime(this.context);
    const played = this.pieces.size > 0 ? Math.round(audible * sampleRate) - this.origin : this.scheduled;
    this.heard = Math.max(this.heard, Math.min(played, this.scheduled));
    return this.playlist.sampleAfter(this.heard) / sampleRate;
  }

  stop(): void {
    const now = this.context.currentTime;
    this.output.gain.setTargetAtTime(0, now, fadeSeconds);
    if (this.pieces.size === 0) this.output.disconnect();
    for (const piece of this.pieces) {
      piece.onended = () => this.output.disconnect();
      piece.stop(now + 10 * fadeSeconds);
    }
  }

  /** Driven by the ends of pieces, because a hidden tab's timers are slowed down. */
  private schedule(): void {
    const { context, playlist } = this;
    const { sampleRate } = context;
    while (this.pieces.size < piecesAhead && this.scheduled < playlist.length) {
      const length = Math.min(Math.round(pieceSeconds * sampleRate), playlist.length - this.scheduled);
      const buffer = new AudioBuffer({ length, sampleRate });
      playlist.read(this.scheduled, buffer.getChannelData(0));
      // At the start, and after the page has stalled, carry on from now and skip nothing.
      const earliest = Math.ceil((context.currentTime + leadSeconds) * sampleRate);
      this.origin = Math.max(this.origin, earliest - this.scheduled);

      const piece = new AudioBufferSourceNode(context, { buffer });
      piece.onended = () => {
        this.pieces.delete(piece);
        this.schedule();
        if (this.pieces.size === 0) this.onEnd();
      };
      piece.connect(this.output);
      piece.start((this.origin + this.scheduled) / sampleRate);
      this.pieces.add(piece);
      this.scheduled += length;
    }
  }
}
