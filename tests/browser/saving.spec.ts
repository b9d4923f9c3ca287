// Takes are stored while they are sung, whatever happens to the tab or the disk.
import { statSync } from "node:fs";
import { expect } from "@playwright/test";
import { sing } from "../support/cli";
import { test } from "./fixtures";
import { download, news, openFirstTake, openTab, recordFor, rows, sungSeconds } from "./takes";

const microphone = () => sing("held.wav", "C4:chest:a:4");

test("another tab leaves a take alone while it is sung, and has all but a second once its tab is killed", async ({
  visit,
}) => {
  const singer = await visit({ microphone: microphone() });
  const requests: string[] = [];
  singer.page.on("request", (request) => requests.push(`${request.method()} ${new URL(request.url()).pathname}`));
  await recordFor(singer, 1);
  const other = await openTab(singer);
  await other.press("Takes");
  await expect(rows(other)).toHaveText([/being sung in another tab/]);
  await expect(rows(other).getByRole("button")).toHaveCount(0);

  const session = await singer.page.context().newCDPSession(singer.page);
  const sung = await sungSeconds(singer);
  await Promise.race([singer.page.waitForEvent("crash"), session.send("Page.crash").catch(() => {})]);
  await other.page.reload();
  await expect(news(other, /was interrupted/)).toBeVisible();
  await other.press("Open it");
  await expect(other.button("Play")).toBeEnabled();
  expect(await other.duration()).toBeGreaterThan(sung - 1);
  await other.seek(0.6);
  await expect(other.note).toHaveText(/^C4/);
  expect(requests.filter((request) => !/^GET .*\/assets\/[\w.-]+$/.test(request))).toEqual([]);
});

test("a full disk stops the recording, keeps what was sung and offers it as a download", async ({ visit }) => {
  const studio = await visit({
    microphone: microphone(),
    prepare: () => {
      const { put } = IDBObjectStore.prototype;
      let room = 150_000;
      IDBObjectStore.prototype.put = function (value, key) {
        if (value.byteLength > room) throw new DOMException("", "QuotaExceededError");
        room -= value.byteLength ?? 0;
        return put.call(this, value, key);
      };
    },
  });
  await studio.press("Record");
  await studio.expectMessage(/stopped, because storage is full/);
  await expect(studio.button("Save to library")).toBeVisible();
  expect(statSync(await download(studio, "Download")).size).toBeGreaterThan(150_000);

  await studio.page.reload();
  await openFirstTake(studio);
  expect(await studio.duration()).toBeGreaterThan(0.5);
});

test("a newer app's upgrade of the database waits for the take, and finds all of it", async ({ visit, site }) => {
  const singer = await visit({ microphone: microphone() });
  await recordFor(singer, 0.5);
  site.files.set("newer.html", '<link rel="icon" href="icon-192.png">');
  const { page: newer } = await openTab(singer, `${site.url}newer.html`);
  const upgrade = () =>
    new Promise<{ seconds: number; samples: number; length: number }>((resolve) => {
      const request = indexedDB.open("cantoscope", 1000);
      request.onblocked = () => (document.title = "Blocked");
      request.onsuccess = () => {
        const transaction = request.result.transaction(["takes", "audio"]);
        const takes = transaction.objectStore("takes").getAll();
        const audio = transaction.objectStore("audio").getAll();
        transaction.oncomplete = () => {
          const [{ length, sampleRate }] = takes.result;
          const samples = audio.result.reduce((sum, chunk) => sum + chunk.length, 0);
          resolve({ seconds: samples / sampleRate, samples, length });
        };
      };
    });
  const upgraded = newer.evaluate(upgrade);
  await expect(newer).toHaveTitle("Blocked");
  const blockedAt = await sungSeconds(singer);
  await expect.poll(() => sungSeconds(singer)).toBeGreaterThan(blockedAt + 0.5);
  await singer.press("Stop");
  const { seconds, samples, length } = await upgraded;
  expect(length).toBe(samples);
  await singer.expectTake(seconds);
});

test("version 2 of the database is read", async ({ visit }) => {
  const studio = await visit();
  await expect(studio.button("Takes")).toBeVisible();
  await studio.page.evaluate(
    () =>
      new Promise((resolve) => {
        indexedDB.deleteDatabase("cantoscope");
        const request = indexedDB.open("cantoscope", 2);
        request.onupgradeneeded = () => {
          for (const name of ["settings", "profiles", "analyses"]) request.result.createObjectStore(name);
          request.result.createObjectStore("takes", { keyPath: "id" }).put({
            id: "a",
            title: "Ария",
            student: "Anna",
            recordedAt: 1_790_000_000_000,
            comments: [{ id: "b", start: 0.2, end: null, author: "Teacher", text: "Breathe", createdAt: 1 }],
            accompanied: false,
            sampleRate: 8000,
            length: 8000,
            deletedAt: null,
          });
          const audio = request.result.createObjectStore("audio");
          const half = Int16Array.from({ length: 4000 }, (_, i) => 8000 * Math.sin((2 * Math.PI * 440 * i) / 8000));
          for (const first of [0, 4000]) audio.put(half, ["a", first]);
        };
        request.onsuccess = () => resolve(request.result.close());
      }),
  );
  await studio.page.reload();
  await openFirstTake(studio);
  await studio.expectTake(1);
  await studio.seek(0.7);
  await expect(studio.note).toHaveText(/^A4/);
  await expect(studio.readOut("Take")).toHaveText("Ария");
  await expect(studio.readOut("Comment 1")).toHaveText("Breathe");
});
