// The installed app: offline use, what other apps hand to it, and updates.
import { expect, type Page } from "@playwright/test";
import { test } from "./fixtures";
import { copied, expectLesson, lesson } from "./sharing";
import { Studio } from "./studio";
import { addComment, openTab, recordFor } from "./takes";
import { comeBack, keptPages, lookForUpdate, replaceOldPage, version } from "./versions";

const keptForOffline = (page: Page) => page.waitForFunction(() => navigator.serviceWorker.controller);

// Each of these starts the app several times.
test.describe.configure({ timeout: 180_000 });

test("after one visit, singing makes no request, and files and links open with no server", async ({ visit, site }) => {
  const singer = await visit({ serviceWorker: true, microphone: lesson() });
  const firstVisit = singer.page;
  await keptForOffline(firstVisit);
  site.requests.length = 0;
  await recordFor(singer, 1);
  const secondAnalysis = firstVisit
    .waitForEvent("worker")
    .then((worker) => new Promise((ended) => worker.once("close", ended)));
  await singer.press("Stop");
  await secondAnalysis;
  await addComment(singer, "Private");
  await expect(singer.readOut("Comment 1")).toHaveText("Private");
  // The browser looks for a new service worker when it pleases.
  expect(site.requests.filter((path) => !path.endsWith("/sw.js"))).toEqual([]);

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

test("the accepted version outlasts its tabs, and is given up only if it is broken", async ({ visit, site }) => {
  let studio = await visit({ serviceWorker: true });
  const publish = async (number: number) => {
    site.files.set("sw.js", version(number).worker).set("index.html", version(number).page);
    expect(await lookForUpdate(studio.page)).toBe("installed");
    studio = await comeBack(studio);
    await expect(studio.button("Update")).toBeVisible();
  };
  await keptForOffline(studio.page);
  // The first release left the same files, and no record.
  expect(await studio.page.evaluate(() => caches.delete("cantoscope-accepted"))).toBe(true);
  await publish(2);
  await expect(studio.page).toHaveTitle("Cantoscope");
  await studio.press("Update");
  await expect(studio.page).toHaveTitle("Cantoscope 2");
  await expect.poll(() => keptPages(studio.page)).toHaveLength(1);
  await expect(studio.button("Update")).toBeHidden();

  await publish(3);
  await expect(studio.page).toHaveTitle("Cantoscope 2");
  const record = () => caches.match(location.href).then((response) => response?.json());
  await expect.poll(() => studio.page.evaluate(record)).toMatchObject({ silentStarts: 0 });
  await replaceOldPage(studio.page, '<title>Broken</title><link rel="icon" href="icon-192.png">');
  for (const title of ["Broken", "Broken", "Broken", "Cantoscope 3"]) {
    await studio.page.reload();
    await expect(studio.page).toHaveTitle(title);
  }
  await expect.poll(() => keptPages(studio.page)).toHaveLength(1);

  await publish(4);
  await replaceOldPage(studio.page, null);
  site.close();
  await studio.page.reload();
  await expect(studio.page).toHaveTitle("Cantoscope 4");
});

test("an update comes whole, on the user's word, and not while any tab records", async ({ visit, site }) => {
  const singer = await visit({ serviceWorker: true, microphone: lesson() });
  await keptForOffline(singer.page);
  const next = version(2);
  site.files.set("sw.js", next.worker);
  expect(await lookForUpdate(singer.page)).toBe("redundant");

  await singer.press("Record");
  await expect(singer.button("Stop")).toBeEnabled();
  site.files.set("index.html", next.page);
  expect(await lookForUpdate(singer.page)).toBe("installed");
  const other = await openTab(singer);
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
  expect(await keptPages(other.page)).toHaveLength(2);
  await singer.page.close();
  await other.page.reload();
  await expect.poll(() => keptPages(other.page)).toHaveLength(1);
});
