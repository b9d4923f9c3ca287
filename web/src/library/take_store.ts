// The takes in the database. Every change is one transaction on the stored record, so tabs cannot undo each other's.
import { detailsOf, sampleCount, type TakeDocument } from "../archive/archive";
import { Pcm } from "../audio/pcm";
import type { Database, StoredTake, Transaction } from "../storage/database";
import { sameSamples } from "./details";
import { isBeingSung } from "./locks";

export const daysInBin = 30;
const chunksAtOnce = 32;

export const audioOf = (id: string, firstSample = 0) => IDBKeyRange.bound([id, firstSample], [id, Infinity]);

export function erase(transaction: Transaction, id: string): Promise<unknown> {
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

  /** Newest first. Here and in `get`, only a take that is being sung has no length. */
  async list(): Promise<StoredTake[]> {
    const takes = await this.database.read((connection) => connection.getAll("takes"));
    return (await Promise.all(takes.map((take) => this.measured(take)))).sort((a, b) => b.recordedAt - a.recordedAt);
  }

  async get(id: string): Promise<StoredTake | undefined> {
    const take = await this.database.read((connection) => connection.get("takes", id));
    return take && this.measured(take);
  }

  /** Null if the take is gone. */
  read(id: string): Promise<TakeDocument | null> {
    return this.database.read(async (connection) => {
      const transaction = connection.transaction(["takes", "audio", "analyses"]);
      const work = async () => {
        const take = await transaction.objectStore("takes").get(id);
        if (!take) return null;
        const audio = new Pcm(take.sampleRate);
        // A few chunks at a time, so that a long take is never in memory unpacked.
        for (let more = true; more; ) {
          const chunks = await transaction.objectStore("audio").getAll(audioOf(id, audio.length), chunksAtOnce);
          for (const chunk of chunks) audio.append(chunk);
          more = chunks.length === chunksAtOnce;
        }
        const analysis = await transaction.objectStore("analyses").get(id);
        return { ...detailsOf(take), sampleRate: take.sampleRate, audio, analysis };
      };
      return (await Promise.all([work(), transaction.done]))[0];
    });
  }

  /** The take with exactly this sound, even in Recently deleted. Each assignment made of a sound is a take of its own. */
  async findSame(take: TakeDocument): Promise<StoredTake | undefined> {
    const length = sampleCount(take);
    for (const stored of await this.list()) {
      if (stored.length !== length || stored.sampleRate !== take.sampleRate) continue;
      if (stored.annotations?.assignment !== take.annotations?.assignment) continue;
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
    return this.update(id, () => ({ deletedAt: deleted ? Date.now() : null }));
  }

  /** Needs no free space, unlike `setDeleted`. */
  eraseNow(id: string): Promise<unknown> {
    return this.change((transaction) => erase(transaction, id));
  }

  /** Erases those of the takes that are still in Recently deleted. */
  eraseDeleted(ids: string[]): Promise<void> {
    return this.change(async (transaction) => {
      for (const id of ids)
        if ((await transaction.objectStore("takes").get(id))?.deletedAt) await erase(transaction, id);
    });
  }

  /** One transaction, of which every tab is told. */
  async change<T>(work: (transaction: Transaction) => Promise<T>): Promise<T> {
    const result = await this.database.transact(work, ["takes", "audio", "analyses"]);
    this.otherTabs?.postMessage("changed");
    this.tellListeners();
    return result;
  }

  /** Gives an interrupted take its length without writing, so that it opens even while storage is full. */
  private async measured(take: StoredTake): Promise<StoredTake> {
    if (take.length !== null || (await isBeingSung(take.id))) return take;
    const last = await this.database.read((connection) =>
      connection.transaction("audio").store.openCursor(audioOf(take.id), "prev"),
    );
    return { ...take, length: last ? last.key[1] + last.value.length : 0 };
  }

  private tellListeners(): void {
    for (const listener of this.listeners) listener();
  }
}
