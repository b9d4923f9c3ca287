// Which version the service worker serves: the one the user last accepted, which may be older than the worker.
// All versions share Workbox's cache, where a file's key holds its hash, so a version is a list of keys.
import { PrecacheController, type PrecacheEntry } from "workbox-precaching";

/** Every file of the site with its hash, filled in by offline_plugin.ts. */
declare const siteFiles: PrecacheEntry[];
declare const self: ServiceWorkerGlobalScope;

/** Later workers read this record, so fields are only ever added. */
interface Accepted {
  keys: string[];
  /** How often in a row its page was served and never reported that it had started. */
  silentStarts: number;
}

const recordCache = "cantoscope-accepted";
const mostSilentStarts = 3;

export const site = self.registration.scope;
export const pageAddress = `${site}index.html`;
export const precache = new PrecacheController();
precache.addToCacheList(siteFiles);
const ownKeys = [...precache.getURLsToCacheKeys().values()];

export const files = () => caches.open(precache.strategy.cacheName);
const heldKeys = async () => (await (await files()).keys()).map(({ url }) => url);
const keyAmong = (keys: string[], address: string) => keys.find((key) => key.split("?")[0] === address);
const isOwn = ({ keys }: Accepted) => ownKeys.every((key) => keys.includes(key));

async function read(): Promise<Accepted | undefined> {
  const response = await caches.match(site, { cacheName: recordCache });
  const record = await response?.json().catch(() => undefined);
  return Array.isArray(record?.keys) ? record : undefined;
}

async function write(keys: string[], silentStarts = 0): Promise<void> {
  await (await caches.open(recordCache)).put(site, new Response(JSON.stringify({ keys, silentStarts })));
}

/** This works on a full disk too: with no record, a worker serves its own version. */
export async function acceptOwn(): Promise<void> {
  await write(ownKeys).catch(async () => (await caches.open(recordCache)).delete(site));
}

/** Call before installing adds any file. The first release kept no record: its version is what the cache holds. */
export async function noteRunningVersion(): Promise<void> {
  if (!self.registration.active) await acceptOwn();
  else if (!(await read())) await write(await heldKeys());
}

export async function acceptedKey(address: string): Promise<string> {
  return keyAmong((await read())?.keys ?? [], address) ?? precache.getCacheKeyForURL(address) ?? address;
}

/** Call for each page load; true if it gets an older version. One that lacks a file or does not start is given up. */
export async function startsOlderVersion(): Promise<boolean> {
  const accepted = await read();
  if (!accepted || isOwn(accepted)) return false;
  const { keys, silentStarts } = accepted;
  const held = await heldKeys();
  const whole = keyAmong(keys, pageAddress) && keys.every((key) => held.includes(key));
  if (!whole || silentStarts >= mostSilentStarts) return acceptOwn().then(() => false);
  // Tabs that the browser restores together have had no time to report.
  const alone = (await self.clients.matchAll({ type: "window" })).length <= 1;
  if (alone) await write(keys, silentStarts + 1).catch(() => {});
  return true;
}

export async function noteStart(): Promise<void> {
  const accepted = await read();
  if (!accepted) await acceptOwn();
  else if (accepted.silentStarts > 0) await write(accepted.keys);
}

/** Tabs that still run an older version need its files, and a version on its way needs its own. */
export async function dropOtherVersions(): Promise<void> {
  const [held, accepted, cache] = await Promise.all([heldKeys(), read(), files()]);
  const tabs = await self.clients.matchAll({ type: "window" });
  const { installing, waiting } = self.registration;
  if (tabs.length !== 1 || installing || waiting) return;
  const needed = new Set([...ownKeys, ...(accepted?.keys ?? [])]);
  await Promise.all(held.filter((key) => !needed.has(key)).map((key) => cache.delete(key)));
}
