// Finishes takes, whether their recordings ended or their tabs were killed, and empties the bin of old ones.
import type { StoredTake } from "../storage/database";
import { isBeingSung } from "./locks";
import { audioOf, daysInBin, erase, type TakeStore } from "./take_store";

/** Gives a take the length of its stored sound, or erases it if it has none. Null unless that changed its length. */
export function finishTake(store: TakeStore, id: string): Promise<StoredTake | null> {
  return store.change(async (transaction) => {
    const take = await transaction.objectStore("takes").get(id);
    const last = await transaction.objectStore("audio").openCursor(audioOf(id), "prev");
    if (!take || !last) return erase(transaction, id).then(() => null);
    const length = last.key[1] + last.value.length;
    if (take.length === length) return null;
    await transaction.objectStore("takes").put({ ...take, length });
    return { ...take, length };
  });
}

/** Returns the takes that had been interrupted. */
export async function tidy(store: TakeStore): Promise<StoredTake[]> {
  const takes = await store.database.read((connection) => connection.getAll("takes"));
  const expired = takes.filter(({ deletedAt }) => deletedAt && Date.now() - deletedAt > daysInBin * 86_400_000);
  if (expired.length > 0) await store.eraseDeleted(expired.map(({ id }) => id));

  const recovered: StoredTake[] = [];
  for (const { id, length } of takes) {
    const take = length === null && !(await isBeingSung(id)) && (await finishTake(store, id));
    if (take && !take.deletedAt) recovered.push(take);
  }
  return recovered;
}
