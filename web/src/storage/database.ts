// The one IndexedDB database. Each shelf is an object store of texts for the C++ app; the other stores hold takes.
import { type DBSchema, type IDBPDatabase, type IDBPTransaction, openDB } from "idb";
import type { Send } from "../app";
import type { TakeDetails } from "../archive/archive";
import type { Shelf, StorageProblem, StoredRecord } from "../bridge";

export interface StoredTake extends TakeDetails {
  id: string;
  sampleRate: number;
  /** In samples. Null while it is being sung, and after that if its tab was killed. */
  length: number | null;
  /** When it went to Recently deleted. */
  deletedAt: number | null;
}

interface Schema extends DBSchema {
  settings: { key: string; value: string };
  profiles: { key: string; value: string };
  takes: { key: string; value: StoredTake };
  audio: { key: [take: string, firstSample: number]; value: Int16Array };
  /** Only for takes that came with their sender's analysis. In the encoding of take files. */
  analyses: { key: string; value: Uint8Array };
}
type Connection = IDBPDatabase<Schema>;

const stores = ["settings", "profiles", "takes", "audio", "analyses"] as const;
export type Transaction = IDBPTransaction<Schema, typeof stores, "readwrite">;

const shelves = ["settings", "profiles"] as const satisfies Shelf[];

/** Step n leads from version n to n + 1. Users hold every released version, so steps are only ever added. */
const upgrades: ((connection: Connection) => void)[] = [
  (connection) => {
    connection.createObjectStore("settings");
    connection.createObjectStore("profiles");
  },
  (connection) => {
    connection.createObjectStore("takes", { keyPath: "id" });
    connection.createObjectStore("audio");
    connection.createObjectStore("analyses");
  },
];

const problemOfError: Record<string, StorageProblem> = { QuotaExceededError: "full", VersionError: "newer" };

export function storageProblem(error: unknown): StorageProblem {
  return problemOfError[(error as Error | null)?.name ?? ""] ?? "unavailable";
}

export class Database {
  /** Called when an older app in another tab keeps this one from upgrading the database. */
  onBlocked: () => void = () => {};

  private connection: Promise<Connection> | null = null;
  private holds = 0;
  private upgradeWaiting = false;

  constructor(private readonly send: Send) {}

  /** This and `store` never reject: a failure goes to the app, which carries on with what it holds in memory. */
  restore(): Promise<void> {
    return this.tellApp(this.records().then((records) => this.send({ type: "restored", records })));
  }

  /** Null deletes. */
  store(shelf: Shelf, key: string, value: string | null): Promise<void> {
    return this.tellApp(
      this.transact<unknown>(
        (transaction) => {
          const store = transaction.objectStore(shelf);
          return value === null ? store.delete(key) : store.put(value, key);
        },
        [shelf],
      ),
    );
  }

  records(): Promise<StoredRecord[]> {
    return this.read(async (connection) => {
      const records: StoredRecord[] = [];
      const transaction = connection.transaction(shelves);
      for (const shelf of shelves) {
        for (let at = await transaction.objectStore(shelf).openCursor(); at; at = await at.continue()) {
          records.push({ shelf, key: at.key, value: at.value });
        }
      }
      return records;
    });
  }

  async read<T>(work: (connection: Connection) => Promise<T>): Promise<T> {
    try {
      this.connection ??= this.open();
      return await work(await this.connection);
    } catch (error) {
      if (storageProblem(error) !== "full") this.close();
      throw error;
    }
  }

  /** All of `work` is stored, or none. It holds up other tabs' use of the stores it names, and may touch no others. */
  transact<T>(
    work: (transaction: Transaction) => Promise<T>,
    scope: (typeof stores)[number][] = [...stores],
  ): Promise<T> {
    return this.read(async (connection) => {
      const transaction = connection.transaction(scope, "readwrite") as unknown as Transaction;
      const attempt = async () => {
        try {
          return await work(transaction);
        } catch (error) {
          // This throws where the browser has aborted it already, and then the transaction knows why.
          await Promise.resolve()
            .then(() => transaction.abort())
            .catch(() => {});
          throw transaction.error ?? error;
        }
      };
      return (await Promise.all([attempt(), transaction.done]))[0];
    });
  }

  /** Makes a newer app in another tab wait with its upgrade until `work` is done. */
  async hold<T>(work: () => Promise<T>): Promise<T> {
    this.holds++;
    try {
      return await work();
    } finally {
      if (--this.holds === 0 && this.upgradeWaiting) this.close();
    }
  }

  private async tellApp(work: Promise<unknown>): Promise<void> {
    await work.catch((error) => this.send({ type: "storageFailed", problem: storageProblem(error) }));
  }

  private open(): Promise<Connection> {
    return openDB<Schema>("cantoscope", upgrades.length, {
      upgrade(connection, oldVersion) {
        for (const step of upgrades.slice(oldVersion)) step(connection);
      },
      blocked: () => this.onBlocked(),
      blocking: () => {
        this.upgradeWaiting = true;
        if (this.holds === 0) this.close();
      },
      terminated: () => this.close(),
    });
  }

  /** The next use opens it again. */
  private close(): void {
    this.connection?.then((connection) => connection.close()).catch(() => {});
    this.connection = null;
    this.upgradeWaiting = false;
  }
}
