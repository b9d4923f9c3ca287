// Backs up and restores the whole library: takes, settings with the personal model, and voice profiles.
import { ArchiveError, type BackupTake, readBackup, type TakeDocument, writeBackup } from "../archive/archive";
import type { StoredRecord } from "../bridge";
import { mergeAnnotations } from "./annotations";
import { causeOf, type Desk } from "./desk";
import { countText, mergeComments, newId } from "./details";
import { download } from "./exports";
import { lessonKey } from "./lesson";
import { whileAdding } from "./locks";

/** Of the library's own part of a backup. */
const version = 1;
/** These say what this browser has been asked, so they stay with it. */
const localSettings = ["askedToPersist", lessonKey];

export function backUp(desk: Desk): Promise<void> {
  const { store, notices } = desk;
  const work = async () => {
    const takes = (await store.list()).filter(({ deletedAt }) => !deletedAt);
    const finished = takes.filter(({ length }) => length !== null);
    async function* documents(): AsyncGenerator<BackupTake> {
      for (const { id } of finished) {
        const take = await store.read(id);
        if (take) yield { take, extra: null };
      }
    }
    const records = (await store.database.records()).filter(
      ({ shelf, key }) => shelf !== "settings" || !localSettings.includes(key),
    );
    const backup = await writeBackup(documents(), { version, records });
    download(backup, `Cantoscope backup ${new Date().toISOString().slice(0, 10)}`, "zip");
    const missing = takes.length > finished.length ? " A take that is still being sung is not in it." : "";
    notices.tell(`The backup holds ${countText(finished.length, "take")}, your tuning and voice profiles.${missing}`);
  };
  return notices.during("Backing up…", () => desk.attempt("The backup could not be made", work));
}

function isRecord(record: Partial<StoredRecord> | null): record is StoredRecord {
  const onShelf = record?.shelf === "settings" || record?.shelf === "profiles";
  return onShelf && typeof record.key === "string" && typeof record.value === "string";
}

/** Returns the sentences that say what became of the tuning and the profiles. */
async function restoreRecords({ store, app }: Desk, extra: unknown): Promise<string[]> {
  const contents = (extra ?? {}) as { version?: unknown; records?: unknown };
  if (typeof contents.version === "number" && contents.version > version) {
    throw new ArchiveError("newer", "a newer Cantoscope made it; update the app");
  }
  const records = Array.isArray(contents.records) ? contents.records.filter(isRecord) : [];
  const added: StoredRecord[] = [];
  const differing: StoredRecord[] = [];
  await store.database.transact(async (transaction) => {
    for (const record of records) {
      const held = await transaction.objectStore(record.shelf).get(record.key);
      if (held === undefined) await transaction.objectStore(record.shelf).put(record.value, record.key);
      if (held !== record.value) (held === undefined ? added : differing).push(record);
    }
  });
  app.send({ type: "restored", records: added });

  const describe = (list: StoredRecord[]) => {
    const profiles = list.filter(({ shelf }) => shelf === "profiles").length;
    const tuning = list.some(({ key }) => key === "personalRegisterModel");
    return [tuning && "the tuning", profiles && countText(profiles, "voice profile")].filter(Boolean).join(" and ");
  };
  return [
    describe(added) && `Also restored: ${describe(added)}.`,
    describe(differing) && `Kept as on this device, though the backup differs: ${describe(differing)}.`,
  ];
}

/** False if the library had this sound already. It then gains only the comments and annotations that it lacks. */
async function restoreTake({ store }: Desk, take: TakeDocument): Promise<boolean> {
  const same = await store.findSame(take);
  const merged =
    same &&
    (await store.update(same.id, (held) => {
      const unknown = take.comments.filter(({ id }) => !held.comments.some((comment) => comment.id === id));
      const comments = mergeComments(held.comments, unknown);
      const names = { title: held.title || take.title, student: held.student || take.student };
      return { ...names, comments, ...mergeAnnotations(held, take), deletedAt: null };
    }));
  if (!merged) await store.put(newId(), take);
  return !merged || !!same.deletedAt;
}

/** Only adds. A take that fails does not stop the others. */
export function restore(desk: Desk, file: File): Promise<void> {
  const work = async () => {
    const backup = await readBackup(file);
    const aboutRecords = await restoreRecords(desk, backup.extra);
    let [restored, present] = [0, 0];
    const failures: { name: string; cause: string }[] = [];
    for (const entry of backup.takes) {
      try {
        const take = await entry.read();
        if (await whileAdding(() => restoreTake(desk, take))) restored++;
        else present++;
      } catch (error) {
        failures.push({ name: entry.name, cause: causeOf(error) });
      }
    }
    const [first] = failures;
    const sentences = [
      `Restored ${countText(restored, "take")}${present ? `; ${present} already here` : ""}.`,
      ...aboutRecords,
      first && `${countText(failures.length, "take")} failed: “${first.name}”, because ${first.cause}.`,
    ];
    desk.notices[first ? "warn" : "tell"](sentences.filter(Boolean).join(" "));
  };
  return desk.notices.during("Restoring…", () => desk.attempt(`“${file.name}” could not be restored`, work));
}
