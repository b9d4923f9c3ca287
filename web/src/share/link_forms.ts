// The forms of a link (docs/sharing.md). Links that were sent must open for ever: add versions, change none.
import { brokenLink, newerLink, ShareProblem } from "./problems";

export type Link =
  | { form: "take"; text: string }
  | { form: "short"; address: URL; key: Uint8Array<ArrayBuffer> }
  | { form: "url"; address: URL };

/** Firefox opens no address over 1,048,576 characters. */
export const longestLink = 1_000_000;
/** What chat apps and mail leave whole. */
export const longestExerciseLink = 1999;
export const keyBytes = 32;
const version = 1;

/** The folder that the app is served from. */
export const siteAddress = () => new URL("./", location.href);

export function toBase64Url(bytes: Uint8Array): string {
  return btoa(String.fromCharCode(...bytes))
    .replace(/=+$/, "")
    .replaceAll("+", "-")
    .replaceAll("/", "_");
}

function fromBase64Url(text: string): Uint8Array<ArrayBuffer> {
  return Uint8Array.from(atob(text.replaceAll("-", "+").replaceAll("_", "/")), (letter) => letter.charCodeAt(0));
}

/** Tells a damaged short link from one that was revoked, before anything is fetched. */
function checksum(text: string): string {
  const sum = [...text].reduce((total, letter) => (total * 131 + letter.charCodeAt(0)) % 65521, 0);
  return sum.toString(16).padStart(4, "0");
}

export function takeLink(text: string, site = siteAddress()): string {
  return `${site}#take=${version}.${text}`;
}

export function shortLink(address: URL, key: Uint8Array, site = siteAddress()): string {
  const place = address.href.startsWith(site.href) ? address.href.slice(site.href.length) : address.href;
  const body = `${toBase64Url(new TextEncoder().encode(place))}.${toBase64Url(key)}`;
  return `${site}#short=${version}.${body}.${checksum(body)}`;
}

export function hostedLink(address: URL, site = siteAddress()): string {
  return `${site}#url=${encodeURIComponent(address.href)}`;
}

/** `text` is an exercise's text form, which starts with a version of its own. */
export function exerciseLink(text: string, site = siteAddress()): string {
  return `${site}#exercise=${text}`;
}

/** An address that the Content-Security-Policy lets the page fetch. Throws a ShareProblem for any other. */
export function fetchableAddress(text: string, base?: URL): URL {
  let address: URL;
  try {
    address = new URL(text, base);
  } catch {
    throw new ShareProblem("That is not a web address. It should start with https://.");
  }
  const nearby = ["localhost", "127.0.0.1"].includes(address.hostname) || address.origin === globalThis.origin;
  if (address.protocol !== "https:" && !(address.protocol === "http:" && nearby)) {
    throw new ShareProblem("Cantoscope uses only addresses that start with https://.");
  }
  if (address.username || address.password) {
    throw new ShareProblem("Cantoscope does not use an address that holds a name or a password.");
  }
  address.hash = "";
  return address;
}

/** Drops what mail and chat add: line breaks and closing punctuation. */
function tidied(value: string): string {
  return value.replace(/\s|%0A|%0D|%20/gi, "").replace(/(?:[.,;!?)\]>"']|%3E|%22){1,4}$/, "");
}

/** The text of the exercise, for the app to read. Null for a link of another form. */
export function exerciseIn(link: string): string | null {
  const found = /^[^#]*#exercise(?:=(.*))?$/s.exec(link);
  return found && tidied(found[1] ?? "");
}

/** Drops the version. */
function bodyOf(value: string): string {
  const [, number, body] = /^(\d+)\.(.+)$/.exec(tidied(value)) ?? [];
  if (Number(number) > version) throw new ShareProblem(newerLink);
  if (Number(number) !== version || !body) throw new ShareProblem(brokenLink);
  return body;
}

function parseShort(body: string, site: URL): Link {
  const [, place, key, sum] = /^([\w-]+)\.([\w-]{43})\.([0-9a-f]{4})$/.exec(body) ?? [];
  if (!place || !key || place.length % 4 === 1 || sum !== checksum(`${place}.${key}`)) {
    throw new ShareProblem("This link is cut off or damaged. Ask the sender for it again.");
  }
  const address = fetchableAddress(new TextDecoder().decode(fromBase64Url(place)), site);
  return { form: "short", address, key: fromBase64Url(key) };
}

function parseHosted(value: string, site: URL): Link {
  // An address written by hand is taken as it stands, with its own percent signs.
  let text = value;
  try {
    if (!value.includes("/")) text = decodeURIComponent(value);
  } catch {
    text = "";
  }
  if (!text) throw new ShareProblem(brokenLink);
  return { form: "url", address: fetchableAddress(text, site) };
}

/** Null if the fragment is none of ours. Throws a ShareProblem if it is ours but cannot be read. */
export function parseLink(link: string, site = siteAddress()): Link | null {
  const [, before = "", form, value = ""] = /^([^#]*)#(take|short|url)(?:=(.*))?$/s.exec(link) ?? [];
  if (!form) return null;
  if (form === "take") return { form, text: bodyOf(value) };
  // A pasted link may come from another studio's copy of the app.
  const home = /^https?:\/\/[^/\s]+\/\S*$/.test(before) ? new URL("./", before) : site;
  return form === "short" ? parseShort(bodyOf(value), home) : parseHosted(value.trim(), home);
}
