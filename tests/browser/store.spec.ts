// The rules of the store in deploy/, against the real nginx.
import { readdirSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { expect } from "@playwright/test";
import { password, test } from "./nginx";

const signedIn = (secret = password) => ({
  Authorization: `Basic ${Buffer.from(`studio:${secret}`).toString("base64")}`,
});
const [first, second] = ["a".repeat(22), "b".repeat(22)];

test("the store needs its password, keeps to its limits, and lets takes expire", async ({ nginx, request }) => {
  await expect(nginx.start("")).rejects.toThrow(/no password/);
  await nginx.start(password);
  const ask = (method: string, name: string, headers = {}, data?: string | Buffer) =>
    request.fetch(`${nginx.url}store/${name}`, { method, headers, data });
  const status = async (...args: Parameters<typeof ask>) => (await ask(...args)).status();

  const page = "<html><p>la</p></html>";
  expect(await status("PUT", first, {}, page)).toBe(401);
  expect(await status("PUT", first, signedIn("wrong"), page)).toBe(401);
  expect(await status("PUT", first, { ...signedIn(), "Content-Type": "text/html" }, page)).toBe(201);
  expect(await status("PUT", first, signedIn(), "other")).toBe(409);
  expect(await status("PUT", `${second}.html`, signedIn(), page)).toBe(404);
  expect(await status("PUT", second, signedIn(), Buffer.alloc(18 << 20))).toBe(413);
  expect(await status("MOVE", first, signedIn())).toBe(405);
  expect(await status("DELETE", first)).toBe(401);
  expect(await status("DELETE", "", signedIn())).toBe(404);
  expect(await status("GET", "")).toBe(404);

  const stored = await ask("GET", first);
  expect(await stored.text()).toBe(page);
  expect(stored.headers()).toMatchObject({
    "content-type": "application/octet-stream",
    "content-disposition": "attachment",
    "x-content-type-options": "nosniff",
  });

  expect(await status("PUT", second, signedIn(), "new")).toBe(201);
  const burst = await Promise.all(Array.from({ length: 20 }, () => status("DELETE", first)));
  expect(new Set(burst)).toEqual(new Set([401, 429]));
  expect(await status("GET", first)).toBe(200);

  await nginx.stop();
  const lastMonth = new Date(Date.now() - 31 * 24 * 3600 * 1000);
  utimesSync(join(nginx.data, "store", first), lastMonth, lastMonth);
  await nginx.start("");
  expect(await status("GET", first)).toBe(404);
  expect(await status("GET", second)).toBe(200);
  expect(await status("DELETE", second, signedIn())).toBe(204);
  expect(readdirSync(join(nginx.data, "store"))).toEqual([]);
});
