// The takes in the database. Every change is one transaction on the stored record, so tabs cannot undo each other's.
import { sampleCount, type TakeDetails, type TakeDocument } from "../archive/archive";
import type { Database, StoredTake, Transaction } from "../storage/database";
import { detailsOf, sameSamples } from "./details";

export const daysInBin = 30;

const audioOf = (id: string) => IDBKeyRange.bound([id, 0], [id, Infinity]);
const lockOf = (id: string) => `cantoscope take ${id}`;

function erase(transaction: Transaction, id: string): Promise<unknown> {
  return Promise.all([
    transaction.objectStore("audio").delete(audioOf(id)),
    transaction.objectStore("analyses").delete(id),
    transaction.objectStore("takes").delete(id),
  ]);
}

/** Everything here rejects with the database's own errors; see `storageProblem`. */
export class TakeStore {
  private readonly listeners = new Set<() => void>();
  private readonly otherTabs = globalThis.BroadcastChannel ? new BroadcastChannel("cantoscope takes") : null;

  constructor(readonly database: Database) {
    this.otherTabs?.addEventListener("message", () => this.tellListeners());
  }

  /** For changes by any tab. Returns the way to stop listening. */
  onChange(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  /** Newest first. */
  async list(): Promise<StoredTake[]> {
    const takes = await this.database.read((connection) => connection.getAll("takes"));
    return takes.sort((a, b) => b.recordedAt - a.recordedAt);
  }

  get(id: string): Promise<StoredTake | undefined> {
    return this.database.read((connection) => connection.get("takes", id));
  }

  /** Null if the take is gone. */
  read(id: string): Promise<TakeDocument | null> {
    return this.database.read(async (connection) => {
      const transaction = connection.transaction(["takes", "audio", "analyses"]);
      const [take, audio, analysis] = await Promise.all([
        transaction.objectStore("takes").get(id),
        transaction.objectStore("audio").getAll(audioOf(id)),
        transaction.objectStore("analyses").get(id),
        transaction.done,
      ]);
      return take ? { ...detailsOf(take), sampleRate: take.sampleRate, audio, analysis } : null;
    });
  }

  /** The take with exactly this sound, even in Recently deleted. */
  async findSame(take: TakeDocument): Promise<StoredTake | undefined> {
    const length = sampleCount(take);
    for (const stored of await this.list()) {
      if (stored.length !== length || stored.sampleRate !== take.sampleRate) continue;
      if (sameSamples((await this.read(stored.id))?.audio ?? [], take.audio)) return stored;
    }
  }

  /** Stores all of it or nothing, in place of any take with this id. */
  put(id: string, take: TakeDocument): Promise<void> {
    return this.change(async (transaction) => {
      await erase(transaction, id);
      let length = 0;
      for (const chunk of take.audio) {
        // A view would be stored with the whole of its buffer.
        if (chunk.length > 0) await transaction.objectStore("audio").put(chunk.slice(), [id, length]);
        length += chunk.length;
      }
      if (take.analysis) await transaction.objectStore("analyses").put(take.analysis.slice(), id);
      const { sampleRate } = take;
      await transaction.objectStore("takes").put({ ...detailsOf(take), id, sampleRate, length, deletedAt: null });
    });
  }

  /** False if the take is gone. */
  update(id: string, change: (take: StoredTake) => Partial<StoredTake>): Promise<boolean> {
    return this.change(async (transaction) => {
      const take = await transaction.objectStore("takes").get(id);
      if (take) await transaction.objectStore("takes").put({ ...take, ...change(take) });
      return !!take;
    });
  }

  setDeleted(id: string, deleted: boolean): Promise<boolean> {
    return this.update(id, ({ length }) => ({ deletedAt: deleted && length !== null ? Date.now() : null }));
  }

  /** Erases those of the takes that are still in Recently deleted. */
  eraseDeleted(ids: string[]): Promise<void> {
    return this.change(async (transaction) => {
      for (const id of ids)
        if ((await transaction.objectStore("takes").get(id))?.deletedAt) await erase(transaction, id);
    });
  }

  /** Runs `work` as the one writer of a take. The browser gives the lock up if the tab dies. */
  async whileRecording(id: string, work: () => Promise<void>): Promise<void> {
    await this.database.hold(async () => (navigator.locks ? navigator.locks.request(lockOf(id), work) : work()));
  }

  begin(id: string, details: TakeDetails, sampleRate: number): Promise<unknown> {
    const take = { ...details, id, sampleRate, length: null, deletedAt: null };
    return this.change((transaction) => transaction.objectStore("takes").put(take));
  }

  append(id: string, firstSample: number, samples: Int16Array): Promise<unknown> {
    return this.database.transact(
      (transaction) => {
        const stored = transaction.objectStore("audio").put(samples, [id, firstSample]);
        // Otherwise the commit would wait for the page's thread, which may be busy or about to be killed.
        transaction.commit?.();
        return stored;
      },
      ["audio"],
    );
  }

  /** Gives a take the length of its stored sound, or erases it if it has none. */
  finish(id: string): Promise<StoredTake | null> {
    return this.change(async (transaction) => {
      const take = await transaction.objectStore("takes").get(id);
      const last = await transaction.objectStore("audio").openCursor(audioOf(id), "prev");
      if (!take || !last) return erase(transaction, id).then(() => null);
      take.length = last.key[1] + last.value.length;
      await transaction.objectStore("takes").put(take);
      return take;
    });
  }

  /** Empties the bin of old takes, and finishes those whose tabs were killed. Returns the latter. */
  async tidy(): Promise<StoredTake[]> {
    const takes = await this.list();
    const expired = takes.filter(({ deletedAt }) => deletedAt && Date.now() - deletedAt > daysInBin * 86_400_000);
    if (expired.length > 0) await this.eraseDeleted(expired.map(({ id }) => id));

    const recovered: StoredTake[] = [];
    for (const { id } of takes.filter(({ length }) => length === null)) {
      const recover = async (free: unknown) => {
        const take = free && (await this.get(id))?.length === null ? await this.finish(id) : null;
        if (take) recovered.push(take);
      };
      // Without locks, a take that is still being sung is finished early here, and again by its own tab.
      await (navigator.locks ? navigator.locks.request(lockOf(id), { ifAvailable: true }, recover) : recover(true));
    }
    return recovered;
  }

  private async change<T>(work: (transaction: Transaction) => Promise<T>): Promise<T> {
    const result = await this.database.transact(work, ["takes", "audio", "analyses"]);
    this.otherTabs?.postMessage("changed");
    this.tellListeners();
    return result;
  }

  private tellListeners(): void {
    for (const listener of this.listeners) listener();
  }
}
