// The digests of takes. They can all be made again, so they have a database of their own, and no failure is told.
import { type DBSchema, type IDBPDatabase, openDB } from "idb";

interface CachedDigest {
  id: string;
  /** What it was made from; see `stampOf`. */
  stamp: string;
  digest: string;
}

interface Schema extends DBSchema {
  digests: { key: string; value: CachedDigest };
}

async function withDigests(work: (connection: IDBPDatabase<Schema>) => Promise<unknown>): Promise<void> {
  try {
    const connection = await openDB<Schema>("cantoscope digests", 1, {
      upgrade: (fresh) => fresh.createObjectStore("digests", { keyPath: "id" }),
    });
    await work(connection).finally(() => connection.close());
  } catch {
    // The digests in memory serve for this visit.
  }
}

export class DigestCache {
  private readonly held = new Map<string, CachedDigest>();

  /** Reads what is stored, and forgets the digests of all takes but these. */
  async load(ids: ReadonlySet<string>): Promise<void> {
    await withDigests(async (connection) => {
      for (const cached of await connection.getAll("digests")) {
        if (!ids.has(cached.id)) await connection.delete("digests", cached.id);
        else if (!this.held.has(cached.id)) this.held.set(cached.id, cached);
      }
    });
  }

  /** Empty if there is none with this stamp. */
  get(id: string, stamp: string): string {
    const cached = this.held.get(id);
    return cached?.stamp === stamp ? cached.digest : "";
  }

  keep(cached: CachedDigest): Promise<void> {
    this.held.set(cached.id, cached);
    return withDigests((connection) => connection.put("digests", cached));
  }
}
