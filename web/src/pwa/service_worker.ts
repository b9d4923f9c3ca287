// Serves the accepted version of the site, whole and offline, and receives what other apps share.
import {
  fileNameHeader,
  inboxAddress,
  inboxCache,
  inboxFragment,
  takeLock,
  tidyRequest,
  updateRequest,
} from "./protocol";
import { offerScript, offerScriptName, withOffer } from "./standing_offer";
import * as versions from "./versions";

declare const self: ServiceWorkerGlobalScope;

const { site, pageAddress, precache } = versions;

// Installing fails, and is tried again later, unless every file matches its hash: a half-uploaded site is never kept.
self.addEventListener("install", (event) =>
  event.waitUntil(versions.noteRunningVersion().then(() => precache.install(event))),
);
self.addEventListener("activate", (event) => event.waitUntil(self.clients.claim()));

self.addEventListener("message", (event) => {
  if (event.data === tidyRequest) event.waitUntil(versions.noteStart().finally(versions.dropOtherVersions));
  if (event.data !== updateRequest) return;
  const takeOver = async (free: unknown) => {
    if (free) await versions.acceptOwn();
    event.ports[0]?.postMessage(!!free);
    if (free) await self.skipWaiting();
  };
  event.waitUntil(navigator.locks.request(takeLock, { ifAvailable: true }, takeOver));
});

async function fromCache(address: string): Promise<Response | undefined> {
  const older = address === pageAddress && (await versions.startsOlderVersion());
  const file = await (await versions.files()).match(await versions.acceptedKey(address), { ignoreVary: true });
  return file && older ? withOffer(file) : file;
}

async function answer(event: FetchEvent, address: string): Promise<Response> {
  return (await fromCache(address).catch(() => undefined)) ?? fetch(event.request);
}

async function receiveShare(request: Request): Promise<Response> {
  const id = crypto.randomUUID();
  try {
    const form = await request.formData();
    const file = form.getAll("file").find((entry) => entry instanceof File && entry.name);
    const parcel =
      file instanceof File
        ? new Response(file, { headers: { [fileNameHeader]: encodeURIComponent(file.name) } })
        : new Response(String(form.get("url") || form.get("text") || ""));
    await (await caches.open(inboxCache)).put(inboxAddress(id, site), parcel);
  } catch {
    // The page finds nothing under this id, and says so.
  }
  return Response.redirect(site + inboxFragment + id, 303);
}

self.addEventListener("fetch", (event) => {
  const { method, url } = event.request;
  const [path = ""] = url.split(/[?#]/);
  if (method === "POST" && path === `${site}share-target`) return event.respondWith(receiveShare(event.request));
  if (path === site + offerScriptName) return event.respondWith(Promise.resolve(offerScript()));
  const address = path === site ? pageAddress : path;
  // Anything else, such as the store, goes straight to the network.
  if (method !== "GET" || !(precache.getCacheKeyForURL(address) || address.startsWith(`${site}assets/`))) return;
  event.respondWith(answer(event, address));
});
