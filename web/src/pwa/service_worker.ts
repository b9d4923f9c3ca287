// Keeps one whole version of the site for use offline, and receives what other apps share.
import { PrecacheController, type PrecacheEntry } from "workbox-precaching";
import {
  fileNameHeader,
  inboxAddress,
  inboxCache,
  inboxFragment,
  takeLock,
  tidyRequest,
  updateRequest,
} from "./protocol";

/** Every file of the site with its hash, filled in by offline_plugin.ts. */
declare const siteFiles: PrecacheEntry[];
declare const self: ServiceWorkerGlobalScope;

const site = self.registration.scope;
const precache = new PrecacheController();
precache.addToCacheList(siteFiles);

// Installing fails, and is tried again later, unless every file matches its hash: a half-uploaded site is never kept.
self.addEventListener("install", precache.install);
self.addEventListener("activate", (event) => event.waitUntil(self.clients.claim()));

self.addEventListener("message", (event) => {
  if (event.data === tidyRequest) event.waitUntil(dropOtherVersions(event));
  if (event.data !== updateRequest) return;
  const takeOver = async (free: unknown) => {
    event.ports[0]?.postMessage(!!free);
    if (free) await self.skipWaiting();
  };
  event.waitUntil(navigator.locks.request(takeLock, { ifAvailable: true }, takeOver));
});

/** Tabs that still run an older version need its files, and a version on its way needs its own. */
async function dropOtherVersions(event: ExtendableEvent): Promise<void> {
  const tabs = await self.clients.matchAll({ type: "window" });
  const { installing, waiting } = self.registration;
  if (tabs.length === 1 && !installing && !waiting) await precache.activate(event);
}

async function answer(event: FetchEvent, address: string): Promise<Response> {
  const cache = await caches.open(precache.strategy.cacheName);
  return (
    (await cache.match(precache.getCacheKeyForURL(address) ?? address, { ignoreVary: true })) ?? fetch(event.request)
  );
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
  const address = path === site ? `${site}index.html` : path;
  // Anything else, such as the store, goes straight to the network.
  if (method !== "GET" || !(precache.getCacheKeyForURL(address) || address.startsWith(`${site}assets/`))) return;
  event.respondWith(answer(event, address));
});
