// The choice of register model, voice profiles, and their storage.
import { expect } from "@playwright/test";
import { sing } from "../support/cli";
import { test } from "./fixtures";

const phrase = "A3:chest:a:1.5 C4:chest:o:1.5 E4:head:a:1";

test("the model is chosen from the keyboard, reads the take again, and is kept", async ({ visit }) => {
  const studio = await visit();
  const { page } = studio;
  await studio.pick(sing("phrase.wav", phrase));
  await studio.expectTake(4);
  await studio.tabTo(studio.button("My voice"));
  await page.keyboard.press("Enter");
  await expect(page.getByRole("dialog", { name: "My voice" })).toBeFocused();
  await expect(studio.button("Record")).toHaveCount(0);
  await studio.tabTo(studio.option("Register model: Six-feature"));
  await Promise.all([page.waitForEvent("worker"), page.keyboard.press("Space")]);
  await expect(page.getByRole("dialog")).toContainText("less reliable");
  await page.keyboard.press("Escape");
  await expect(studio.button("My voice")).toBeFocused();
  await expect(studio.readOut("Model in use")).toHaveText("six-feature");
  await studio.expectTake(4);

  await page.reload();
  await expect(studio.readOut("Model in use")).toHaveText("six-feature");
});

test("a name in any script is enrolled, shown as text, and known on the next visit", async ({ visit }) => {
  const name = "<b>安娜</b> r";
  const studio = await visit();
  const { page } = studio;
  await studio.pick(sing("phrase.wav", phrase));
  await studio.expectTake(4);
  await studio.press("My voice");
  await studio.press("Voice profiles");
  await page.getByRole("textbox", { name: "Singer's name" }).pressSequentially(name);
  await page.keyboard.press("Enter");
  await expect(studio.readOut(`Profile ${name}`)).toHaveText(name);
  await expect(page.getByRole("textbox")).toHaveValue("");

  await page.reload();
  await studio.pick(sing("again.wav", "C4:chest:o:1.5 A3:chest:a:2"));
  await expect(studio.readOut("Singer")).toHaveText(`Sounds like ${name}`);
  await expect(studio.readOut("Singer")).not.toHaveCSS("color", "rgba(0, 0, 0, 0)");
});

test("version 1 of the database is read, and a newer one is refused", async ({ visit }) => {
  const studio = await visit();
  const write = (version: number) =>
    new Promise((resolve) => {
      indexedDB.deleteDatabase("cantoscope");
      const request = indexedDB.open("cantoscope", version);
      request.onupgradeneeded = () => {
        request.result.createObjectStore("settings").put("six-feature", "registerChoice");
        request.result.createObjectStore("profiles");
      };
      request.onsuccess = () => resolve(request.result.close());
    });
  await expect(studio.readOut("Model in use")).toHaveText("default");
  await studio.page.evaluate(write, 1);
  await studio.page.reload();
  await expect(studio.readOut("Model in use")).toHaveText("six-feature");
  await studio.page.evaluate(write, 1000);
  await studio.page.reload();
  await studio.expectMessage(/update the app/);
});

const failures = {
  "store nothing": () => {
    IDBFactory.prototype.open = () => {
      throw new DOMException("", "SecurityError");
    };
  },
  "Storage is full": () => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException("", "QuotaExceededError");
    };
  },
};
for (const [words, prepare] of Object.entries(failures)) {
  test(`the app says "${words}" and goes on`, async ({ visit }) => {
    const studio = await visit({ prepare });
    await studio.press("My voice");
    await studio.option("Register model: Six-feature").click();
    await studio.expectMessage(new RegExp(words));
    await studio.press("Close");
    await expect(studio.readOut("Model in use")).toHaveText("six-feature");
  });
}
