// Publishing new versions of the site, and looking at what the browser keeps of them.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { built } from "../support/cli";
import { Studio } from "./studio";

/** The page and the service worker of a version whose title differs. */
export function version(number: number): { page: string; worker: string } {
  const before = readFileSync(built("site/index.html"), "utf8");
  const page = before.replace("<title>Cantoscope", `<title>Cantoscope ${number}`);
  let worker = readFileSync(built("site/sw.js"), "utf8");
  for (const encoding of ["hex", "base64"] as const) {
    const hash = (text: string) => createHash("sha256").update(text).digest(encoding);
    worker = worker.replace(hash(before), hash(page));
  }
  return { page, worker };
}

/** Resolves with the state in which the new version's installation ends. */
export function lookForUpdate(page: Page): Promise<string> {
  return page.evaluate(async () => {
    const registration = await navigator.serviceWorker.ready;
    await registration.update();
    const worker = registration.installing as ServiceWorker;
    return new Promise((resolve) => (worker.onstatechange = () => resolve(worker.state)));
  });
}

/** Closes every tab of the site, which makes the browser activate the waiting worker, and visits again. */
export async function comeBack(studio: Studio): Promise<Studio> {
  const url = studio.page.url();
  const blank = await studio.page.context().newPage();
  const session = await blank.context().newCDPSession(blank);
  const activated = new Promise<void>((resolve) => {
    let waiting: string | undefined;
    session.on("ServiceWorker.workerVersionUpdated", ({ versions }) => {
      waiting ??= versions.find(({ status }) => status === "installed")?.versionId;
      if (versions.some(({ versionId, status }) => versionId === waiting && status === "activated")) resolve();
    });
  });
  await Promise.all([
    new Promise((listed) => session.once("ServiceWorker.workerVersionUpdated", listed)),
    session.send("ServiceWorker.enable"),
  ]);
  await studio.page.close();
  await activated;
  await blank.goto(url);
  return new Studio(blank);
}

/** The cache keys of the pages that are kept. */
export function keptPages(page: Page): Promise<string[]> {
  return page.evaluate(async () => {
    const cache = await caches.open((await caches.keys()).find((name) => name.includes("precache")) ?? "");
    return (await cache.keys("index.html", { ignoreSearch: true })).map(({ url }) => url);
  });
}

/** Null evicts it. */
export function replaceOldPage(page: Page, html: string | null): Promise<void> {
  return page.evaluate(async (html) => {
    const cache = await caches.open((await caches.keys()).find((name) => name.includes("precache")) ?? "");
    const [key = ""] = await cache.keys("index.html", { ignoreSearch: true });
    if (html) await cache.put(key, new Response(html, { headers: { "Content-Type": "text/html" } }));
    else await cache.delete(key);
  }, html);
}
