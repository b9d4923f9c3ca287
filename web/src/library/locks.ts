// The Web Locks by which tabs keep out of each other's way. The browser gives a lock up when its tab dies.

const lockOf = (id: string) => `cantoscope take ${id}`;

async function holding<T>(name: string, work: () => Promise<T>): Promise<T> {
  return navigator.locks ? await navigator.locks.request(name, work) : work();
}

/** Take it before the take is first stored, and keep it until the take is finished. */
export function whileSinging(id: string, work: () => Promise<void>): Promise<void> {
  return holding(lockOf(id), work);
}

/** Where there are no locks, a take that is being sung is finished early by other tabs, and again by its own. */
export async function isBeingSung(id: string): Promise<boolean> {
  if (!navigator.locks) return false;
  return navigator.locks.request(lockOf(id), { mode: "shared", ifAvailable: true }, (lock) => !lock);
}

/** For looking for a sound in the library and then adding it, so that it is never added twice. */
export function whileAdding<T>(work: () => Promise<T>): Promise<T> {
  return holding("cantoscope adding", work);
}
