// Stores a take while it is being sung.
import type { TakeDetails } from "../archive/archive";
import type { Pcm } from "../audio/pcm";
import type { Transaction } from "../storage/database";
import { whileSinging } from "./locks";
import type { TakeStore } from "./take_store";
import { finishTake } from "./tidy";

/** With the audio thread's batches and the disk's delay, a killed tab stays within a second of loss. */
const chunkSeconds = 0.25;

/** One write runs at a time and takes all that is waiting, so the stored sound never has a gap. */
export class TakeWriter {
  /** Settles once the take is stored, or rejects as soon as it cannot be. What was stored until then stays. */
  readonly done: Promise<void>;
  /** Resolves once the take has a record, or never will. */
  readonly begun: Promise<void>;
  private ended = false;
  private wake = () => {};

  constructor(
    private readonly store: TakeStore,
    private readonly id: string,
    details: TakeDetails,
    private readonly pcm: Pcm,
  ) {
    const record = { ...details, id, sampleRate: pcm.sampleRate, length: null, deletedAt: null };
    let onBegun = () => {};
    this.begun = new Promise((resolve) => {
      onBegun = resolve;
    });
    const write = async () => {
      await store.change((transaction) => transaction.objectStore("takes").put(record));
      onBegun();
      try {
        await this.follow();
      } finally {
        // If this fails, the sound is stored all the same, like that of a take whose tab was killed.
        await finishTake(store, id).catch(() => {});
      }
    };
    this.done = store.database.hold(() => whileSinging(id, write)).finally(onBegun);
  }

  /** Call whenever the sound has grown. */
  onGrowth(): void {
    this.wake();
  }

  end(): void {
    this.ended = true;
    this.wake();
  }

  private async follow(): Promise<void> {
    const { pcm } = this;
    for (let stored = 0; !this.ended || stored < pcm.length; ) {
      if (this.ended || pcm.length - stored >= chunkSeconds * pcm.sampleRate) {
        const samples = pcm.slice(stored);
        await this.append(stored, samples).catch(() => this.appendInPieces(stored, samples));
        stored += samples.length;
      } else {
        await new Promise<void>((resolve) => {
          this.wake = resolve;
        });
      }
    }
  }

  /** After a stall much is waiting, and a disk too full for all of it may still take its start. */
  private async appendInPieces(firstSample: number, samples: Int16Array): Promise<void> {
    const piece = Math.ceil(chunkSeconds * this.pcm.sampleRate);
    for (let at = 0; at < samples.length; at += piece) {
      await this.append(firstSample + at, samples.slice(at, at + piece));
    }
  }

  private append(firstSample: number, samples: Int16Array): Promise<unknown> {
    const put = (transaction: Transaction) => {
      const stored = transaction.objectStore("audio").put(samples, [this.id, firstSample]);
      // Otherwise the commit would wait for the page's thread, which may be busy or about to be killed.
      transaction.commit?.();
      return stored;
    };
    return this.store.database.transact(put, ["audio"]);
  }
}
