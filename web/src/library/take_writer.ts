// Stores a take while it is being sung.
import type { TakeDetails } from "../archive/archive";
import type { Pcm } from "../audio/pcm";
import type { TakeStore } from "./take_store";

/** With the audio thread's batches and the disk's delay, a killed tab stays within a second of loss. */
const chunkSeconds = 0.25;

function joined(views: Int16Array[]): Int16Array {
  const samples = new Int16Array(views.reduce((count, { length }) => count + length, 0));
  let at = 0;
  for (const view of views) {
    samples.set(view, at);
    at += view.length;
  }
  return samples;
}

/** One write runs at a time and takes all that is waiting, so the stored sound never has a gap. */
export class TakeWriter {
  /** Settles once the take is stored, or rejects as soon as it cannot be. What was stored until then stays. */
  readonly done: Promise<void>;
  private ended = false;
  private wake = () => {};

  constructor(store: TakeStore, id: string, details: TakeDetails, pcm: Pcm) {
    this.done = store.whileRecording(id, async () => {
      await store.begin(id, details, pcm.sampleRate);
      try {
        for (let stored = 0; !this.ended || stored < pcm.length; ) {
          if (this.ended || pcm.length - stored >= chunkSeconds * pcm.sampleRate) {
            const samples = joined(pcm.views(stored));
            await store.append(id, stored, samples);
            stored += samples.length;
          } else {
            await new Promise<void>((resolve) => {
              this.wake = resolve;
            });
          }
        }
      } catch (error) {
        // If this fails too, the take is finished later, like one whose tab was killed.
        await store.finish(id).catch(() => {});
        throw error;
      }
      await store.finish(id);
    });
  }

  /** Call whenever the sound has grown. */
  onGrowth(): void {
    this.wake();
  }

  end(): void {
    this.ended = true;
    this.wake();
  }
}
