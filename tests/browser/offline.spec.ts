// The installed app: offline use, what other apps hand to it, and updates.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { expect, type Page } from "@playwright/test";
import { built } from "../support/cli";
import { test } from "./fixtures";
import { copied, expectLesson, lesson } from "./sharing";
import { Studio } from "./studio";

const keptForOffline = (page: Page) => page.waitForFunction(() => navigator.serviceWorker.controller);

// Each of these starts the app several times.
test.describe.configure({ timeout: 180_000 });

test("after one visit, a file is received, analysed and shared with the server stopped", async ({ visit, site }) => {
  const { page: firstVisit } = await visit({ serviceWorker: true });
  await keptForOffline(firstVisit);
  const session = await firstVisit.context().newCDPSession(firstVisit);
  const { errors, data = "" } = await session.send("Page.getAppManifest");
  expect(errors).toEqual([]);
  const page = await firstVisit.context().newPage();
  const studio = new Studio(page);
  await firstVisit.close();
  site.close();

  // What the system does when another app shares a file.
  const { action, method, enctype, params } = JSON.parse(data).share_target;
  await page.setContent(`<form action="${site.url}${action}" method="${method}" enctype="${enctype}">
    <input type="file" name="${params.files[0].name}"><button>Send</button></form>`);
  await page.locator("input").setInputFiles(lesson());
  await studio.press("Send");
  await expectLesson(studio);

  await studio.press("Share");
  const link = await copied(studio, "Copy link");
  await page.goto("about:blank");
  await page.goto(link);
  await expectLesson(studio);
});

/** The page and the service worker of a version whose title differs. */
function nextVersion(): { page: string; worker: string } {
  const before = readFileSync(built("site/index.html"), "utf8");
  const page = before.replace("<title>Cantoscope", "<title>Cantoscope 2");
  let worker = readFileSync(built("site/sw.js"), "utf8");
  for (const encoding of ["hex", "base64"] as const) {
    const hash = (text: string) => createHash("sha256").update(text).digest(encoding);
    worker = worker.replace(hash(before), hash(page));
  }
  return { page, worker };
}

/** Resolves with the state in which the new version's installation ends. */
function lookForUpdate(page: Page): Promise<string> {
  return page.evaluate(async () => {
    const registration = await navigator.serviceWorker.ready;
    await registration.update();
    const worker = registration.installing as ServiceWorker;
    return new Promise((resolve) => (worker.onstatechange = () => resolve(worker.state)));
  });
}

test("an update comes whole, on the user's word, and not while any tab records", async ({ visit, site }) => {
  const singer = await visit({ serviceWorker: true, microphone: lesson() });
  await keptForOffline(singer.page);
  const next = nextVersion();
  site.files.set("sw.js", next.worker);
  expect(await lookForUpdate(singer.page)).toBe("redundant");

  await singer.press("Record");
  await expect(singer.button("Stop")).toBeEnabled();
  site.files.set("index.html", next.page);
  expect(await lookForUpdate(singer.page)).toBe("installed");
  const other = new Studio(await singer.page.context().newPage());
  await other.page.goto(site.url);
  await other.press("Update");
  await expect(other.page.getByText("Another tab is recording")).toBeVisible();
  await expect(other.page).toHaveTitle("Cantoscope");
  await expect(singer.button("Update")).toBeHidden();

  await singer.press("Stop");
  await expect(singer.button("Update")).toBeVisible();
  site.close();
  await other.press("Update");
  await expect(other.page).toHaveTitle("Cantoscope 2");
  await expect(singer.page.getByText("ready for this tab")).toBeVisible();
  await expect(singer.page).toHaveTitle("Cantoscope");

  // The old version's files go once no tab runs it.
  const countPages = async () => {
    const cache = await caches.open((await caches.keys()).find((name) => name.includes("precache")) ?? "");
    return (await cache.keys("index.html", { ignoreSearch: true })).length;
  };
  expect(await other.page.evaluate(countPages)).toBe(2);
  await singer.page.close();
  await other.page.reload();
  await expect.poll(() => other.page.evaluate(countPages)).toBe(1);
});
