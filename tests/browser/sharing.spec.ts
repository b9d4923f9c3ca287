// Sending a take as a link or a file, and receiving it in a fresh profile.
import { webcrypto } from "node:crypto";
import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { password, test } from "./nginx";
import { closeDialog, copied, expectLesson, lesson, openLesson, scannedCode } from "./sharing";

// Each of these starts the app several times.
test.describe.configure({ timeout: 180_000 });

declare global {
  var shared: ShareData[];
  /** The name of the error with which the share sheet answers. */
  var shareRefusal: string | undefined;
}

function installShareSheet(): void {
  globalThis.shared = [];
  navigator.canShare = () => true;
  navigator.share = async (data = {}) => {
    shared.push(data);
    if (globalThis.shareRefusal) throw new DOMException("", shareRefusal);
  };
}

test("a link, a selection and a hosted file open elsewhere, but never during a take", async ({ visit, site }) => {
  const sender = await visit({ prepare: installShareSheet });
  await openLesson(sender);
  await sender.drag(sender.plot, 0.6, 0.9);
  await sender.press("Share");
  const link = await copied(sender, "Copy link");
  await expect(sender.page.getByText(`${link.length.toLocaleString("en")} characters long`)).toBeVisible();
  const [download] = await Promise.all([sender.page.waitForEvent("download"), sender.press("Download file")]);
  site.files.set("aria.cantoscope", readFileSync(await download.path()));
  await sender.press("Send link…");
  await sender.press("Send file…");
  const sent = () => shared.map(({ url, files }) => url ?? files?.map(({ name, size }) => [name, size]));
  const file = [download.suggestedFilename(), site.files.get("aria.cantoscope")?.length];
  await expect.poll(() => sender.page.evaluate(sent)).toEqual([link, [file]]);
  await sender.page.evaluate(() => (globalThis.shareRefusal = "AbortError"));
  await sender.press("Send file…");
  await expect(sender.page.getByText(/cannot pass the file on/)).toBeHidden();
  await sender.page.evaluate(() => (globalThis.shareRefusal = "NotAllowedError"));
  await Promise.all([sender.page.waitForEvent("download"), sender.press("Send file…")]);
  await expect(sender.page.getByText(/cannot pass the file on/)).toBeVisible();
  await sender.page.getByRole("radio", { name: /^Selection/ }).check();
  const part = await copied(sender, "Copy link");
  await sender.page.close();

  const otherOrigin = site.url.replace("127.0.0.1", "localhost");
  const receiver = await visit({ url: link, reaches: [otherOrigin], microphone: lesson() });
  const { page } = receiver;
  await expectLesson(receiver);
  await expect(page.getByText("Ария <b>").first()).toBeVisible();

  await page.goto(link.slice(0, 4000));
  await receiver.expectMessage(/link is cut off or damaged/);
  await receiver.press("Takes");
  await page.getByRole("dialog").getByRole("button", { name: "Paste link" }).click();
  await page.getByRole("textbox", { name: "Link", exact: true }).fill(`Try this: ${part}`);
  await receiver.press("Open link");
  await expect.poll(() => receiver.duration()).toBeLessThan(1);
  await receiver.seek(0.2);
  await receiver.expectReading("A4", "head");

  const fetched: Promise<Record<string, string>>[] = [];
  page.on("request", (request) => request.url().startsWith(otherOrigin) && fetched.push(request.allHeaders()));
  await page.context().addCookies([{ name: "visitor", value: "1", url: otherOrigin }]);
  await page.goto(`${site.url}#url=${otherOrigin}aria.cantoscope`);
  await expect(receiver.button("Fetch the take")).toBeVisible();
  expect(fetched).toEqual([]);
  await receiver.press("Fetch the take");
  await expectLesson(receiver);
  expect((await Promise.all(fetched)).map(({ cookie, referer }) => cookie || referer || "none")).toEqual(["none"]);

  await receiver.press("Record");
  await expect(receiver.button("Stop")).toBeEnabled();
  await page.goto(link);
  await expect(receiver.note).toHaveText(/^C4/);
  await expect(receiver.button("Open it")).toBeHidden();
  await receiver.press("Stop");
  await receiver.press("Open it");
  await expectLesson(receiver);
});

test("a short link goes through nginx encrypted, and can be revoked on a later visit", async ({ visit, nginx }) => {
  await nginx.start(password);
  const store = `${nginx.url}store/`;
  const sender = await visit({ reaches: [store] });
  const { page } = sender;
  await openLesson(sender);
  await sender.press("Share");
  const signIn = async (button: string, secret: string) => {
    await sender.press(button);
    await page.getByLabel("Store address").fill(store);
    await page.getByLabel("Password").fill(secret);
    await sender.press("Save store");
    await sender.press("Make short link");
  };
  await signIn("Set up a store", "wrong");
  await expect(page.getByText(/refused the name or the password/)).toBeVisible();
  const upload = page.waitForRequest((request) => request.method() === "PUT");
  await signIn("Store settings", password);
  const link = await copied(sender, "Copy short link");

  expect(await scannedCode(page)).toBe(link);

  // As docs/sharing.md describes it: a nonce, then AES-GCM under the key in the link.
  const stored = await (await page.request.get((await upload).url())).body();
  const rawKey = Buffer.from(link.split(".").at(-2) ?? "", "base64url");
  const key = await webcrypto.subtle.importKey("raw", rawKey, "AES-GCM", false, ["decrypt"]);
  const plain = await webcrypto.subtle.decrypt(
    { name: "AES-GCM", iv: stored.subarray(0, 12) },
    key,
    stored.subarray(12),
  );
  expect(plain.byteLength).toBeGreaterThan(5000);

  // The receiver uses the copy of the app that nginx serves, so is asked nothing.
  const receiver = await visit({ url: nginx.url + new URL(link).hash, reaches: [nginx.url] });
  await expectLesson(receiver);

  await closeDialog(sender);
  await page.reload();
  await openLesson(sender);
  await sender.press("Share");
  await sender.press("Sent links");
  await page.locator("summary", { hasText: "Ария <b>" }).click();
  await sender.press("Revoke");
  await expect(page.getByText("Revoked.")).toBeVisible();
  await receiver.page.reload();
  await receiver.expectMessage(/expired, or its sender has revoked it/);
});
