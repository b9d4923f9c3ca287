// What sharing remembers on this device: the studio's store, and the short links sent. Each is JSON in localStorage.
import { ShareProblem } from "./problems";

export interface Store {
  /** A folder, ending in "/". */
  address: string;
  user: string;
  password: string;
}

export interface SentLink {
  /** Of the encrypted take. */
  address: string;
  link: string;
  title: string;
  /** Milliseconds since 1970. */
  sentAt: number;
}

const version = 1;
const storeKey = "cantoscope.store";
/** One key a link, so that two tabs cannot lose each other's. */
const linkPrefix = "cantoscope.sentLink.";

function read<Record>(key: string): Record | null {
  let record: (Record & { version: number }) | null;
  try {
    record = JSON.parse(localStorage.getItem(key) ?? "null");
  } catch {
    return null;
  }
  if (record && record.version > version) {
    throw new ShareProblem("Short links were set up here by a newer Cantoscope. Update the app to use them.");
  }
  return record?.version === version ? record : null;
}

function write(key: string, record: object): void {
  try {
    localStorage.setItem(key, JSON.stringify({ version, ...record }));
  } catch {
    throw new ShareProblem("This browser's storage is full or blocked, and short links need it.");
  }
}

export const savedStore = () => read<Store>(storeKey);
export const saveStore = (store: Store) => write(storeKey, store);
export const forgetStore = () => localStorage.removeItem(storeKey);

export const rememberLink = (sent: SentLink) => write(linkPrefix + sent.address, sent);
export const forgetLink = (sent: SentLink) => localStorage.removeItem(linkPrefix + sent.address);

function linkKeys(): string[] {
  try {
    return Object.keys(localStorage).filter((key) => key.startsWith(linkPrefix));
  } catch {
    return [];
  }
}

export const hasSentLinks = () => linkKeys().length > 0;

/** Newest first. */
export function sentLinks(): SentLink[] {
  return linkKeys()
    .flatMap((key) => read<SentLink>(key) ?? [])
    .sort((a, b) => b.sentAt - a.sentAt);
}
