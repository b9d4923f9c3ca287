// An AudioContext for output that runs only while something sounds.

/** Time for the audio thread to learn of a sound before it is due. */
export const leadSeconds = 0.04;
/** Long enough for the last samples to leave a Bluetooth speaker. */
const sleepAfterMs = 1000;

export class Speakers {
  private context: AudioContext | null = null;
  private sleepTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly inUse: () => boolean) {}

  /** Call it inside the user's gesture. Another `sampleRate` than the last brings a new context. */
  wake(sampleRate?: number): AudioContext {
    if (sampleRate && this.context?.sampleRate !== sampleRate) {
      void this.context?.close();
      this.context = null;
    }
    this.context ??= new AudioContext({ sampleRate });
    // Safari refuses during a phone call.
    this.context.resume().catch(() => {});
    return this.context;
  }

  /** Call it when a sound has ended. */
  rest(): void {
    clearTimeout(this.sleepTimer);
    this.sleepTimer = setTimeout(() => this.inUse() || this.context?.suspend(), sleepAfterMs);
  }
}
