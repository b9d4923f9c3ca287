// The one IndexedDB database. Each shelf is an object store of texts, which only the C++ app looks into.
import { type DBSchema, type IDBPDatabase, openDB } from "idb";
import type { Send } from "../app";
import type { Shelf, StorageProblem, StoredRecord } from "../bridge";

interface Schema extends DBSchema {
  settings: { key: string; value: string };
  profiles: { key: string; value: string };
}
type Connection = IDBPDatabase<Schema>;

const shelves = ["settings", "profiles"] as const satisfies Shelf[];

/** Step n leads from version n to n + 1. Users hold every released version, so steps are only ever added. */
const upgrades: ((connection: Connection) => void)[] = [
  (connection) => {
    connection.createObjectStore("settings");
    connection.createObjectStore("profiles");
  },
];

const problemOfError: Record<string, StorageProblem> = { QuotaExceededError: "full", VersionError: "newer" };

/** Never rejects: a failure goes to the app, which carries on with what it holds in memory. */
export class Database {
  private connection: Promise<Connection> | null = null;

  constructor(private readonly send: Send) {}

  restore(): Promise<void> {
    return this.use(async (connection) => {
      const records: StoredRecord[] = [];
      const transaction = connection.transaction(shelves);
      for (const shelf of shelves) {
        for (let at = await transaction.objectStore(shelf).openCursor(); at; at = await at.continue()) {
          records.push({ shelf, key: at.key, value: at.value });
        }
      }
      this.send({ type: "restored", records });
    });
  }

  /** Null deletes. */
  store(shelf: Shelf, key: string, value: string | null): Promise<void> {
    return this.use((connection) =>
      value === null ? connection.delete(shelf, key) : connection.put(shelf, value, key),
    );
  }

  private async use(work: (connection: Connection) => Promise<unknown>): Promise<void> {
    try {
      this.connection ??= this.open();
      await work(await this.connection);
    } catch (error) {
      this.close();
      this.send({
        type: "storageFailed",
        problem: problemOfError[(error as Error | null)?.name ?? ""] ?? "unavailable",
      });
    }
  }

  private open(): Promise<Connection> {
    return openDB<Schema>("cantoscope", upgrades.length, {
      upgrade(connection, oldVersion) {
        for (const step of upgrades.slice(oldVersion)) step(connection);
      },
      // A newer app in another tab is waiting to upgrade.
      blocking: () => this.close(),
      terminated: () => this.close(),
    });
  }

  /** The next use opens it again. */
  private close(): void {
    this.connection?.then((connection) => connection.close()).catch(() => {});
    this.connection = null;
  }
}
