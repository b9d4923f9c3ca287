// Notices an AudioContext that has stopped giving sound.
import type { CaptureGraph } from "./capture_graph";

const tickMs = 500;
const ticksUntilHeld = 2;
const ticksUntilFrozen = 4;
/** A Bluetooth headset takes seconds to start. */
const ticksToStart = 12;

export interface WatchdogListener {
  /** The context is suspended or interrupted, and asking it to resume has not helped. */
  onHeld(): void;
  /** It says that it runs, or the user has asked it to, and still nothing comes. */
  onFrozen(): void;
}

/**
 * It counts its own ticks and never reads the clock. A busy or hidden page delays the ticks at least as much as the
 * batches, so neither trips it.
 */
export class CaptureWatchdog {
  private timer: number | undefined;
  private silentTicks = 0;
  private heldTicks = 0;
  private started = false;
  private urged = false;

  constructor(private readonly listener: WatchdogListener) {}

  /** Asks the graph to resume at every tick at which it does not run. */
  watch(graph: CaptureGraph): void {
    const { context } = graph;
    this.stop();
    this.feed();
    this.started = false;
    this.timer = window.setInterval(() => {
      const held = context.state !== "running" && context.state !== "closed";
      if (held) graph.resume();
      if (held && !this.urged) {
        if (++this.heldTicks === ticksUntilHeld) this.listener.onHeld();
      } else if (++this.silentTicks >= (this.started ? ticksUntilFrozen : ticksToStart)) {
        this.stop();
        this.listener.onFrozen();
      }
    }, tickMs);
  }

  /** Call for every batch. */
  feed(): void {
    this.silentTicks = this.heldTicks = 0;
    this.started = true;
    this.urged = false;
  }

  /** Call when the user has asked the context to resume. */
  urge(): void {
    this.urged = true;
  }

  stop(): void {
    clearInterval(this.timer);
  }
}
