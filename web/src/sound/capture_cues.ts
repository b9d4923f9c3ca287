// Plays cues on the clock of a capture, and follows that clock through interruptions.

import type { Send } from "../app";
import type { CaptureClock } from "../audio/capture";
import { outputLatency } from "../audio/output_delay";
import type { Sounding } from "../audio/tone";
import type { Cue } from "./messages";
import type { Voices } from "./voices";

/** Chromium reports no output latency until its device has run for a moment. */
const latencyKnownAfterMs = 400;

export class CaptureCues {
  private cues: Cue[] = [];
  private clock: CaptureClock | null = null;
  private sounding: Sounding | null = null;
  private latencyTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly voices: Voices,
    private readonly send: Send,
  ) {}

  /** They wait for the clock, if there is none yet. */
  play(cues: Cue[]): void {
    this.cues = cues;
    this.schedule();
  }

  /** Null when the capture has ended, which drops the cues. */
  readonly follow = (clock: CaptureClock | null): void => {
    this.clock = clock;
    this.schedule();
    clearTimeout(this.latencyTimer);
    if (!clock) {
      this.cues = [];
      return;
    }
    const { context, inputLatency } = clock;
    const report = () =>
      this.send({ type: "latency", seconds: (context.baseLatency || 0) + outputLatency(context) + inputLatency });
    this.latencyTimer = setTimeout(report, latencyKnownAfterMs);
    report();
  };

  private schedule(): void {
    const { clock } = this;
    this.sounding?.stop();
    this.sounding = clock && this.voices.cues(clock.context, this.cues, clock.contextTime - clock.takeTime);
  }
}
