// Asks the browser to keep the library, and words what it may do otherwise.
import { backUp } from "./backup";
import type { Desk } from "./desk";

const askedKey = "askedToPersist";

export const mayDropTakes =
  "This browser has not promised to keep your takes. It may drop them when space runs low, and Safari does so " +
  "after seven days without a visit. Install the app, or back up now and then.";

export async function isPersistent(): Promise<boolean> {
  return (await navigator.storage?.persisted?.().catch(() => false)) ?? false;
}

/** Call when a take has been stored. The first refusal is told here; the list of takes always shows it. */
export async function askToPersist(desk: Desk): Promise<void> {
  const { database } = desk.store;
  if ((await isPersistent()) || (await navigator.storage?.persist?.().catch(() => false))) return;
  const asked = await database.read((connection) => connection.get("settings", askedKey)).catch(() => "unknown");
  if (asked) return;
  await database.store("settings", askedKey, "yes");
  const offers = [{ label: "Back up", run: () => backUp(desk) }];
  const install = desk.install ? [{ label: "Install", run: desk.install }] : [];
  const words = "Saved under Takes, but browsers may drop takes: Safari does after seven days without a visit.";
  desk.notices.tell(words, ...install, ...offers);
}
