// web/src/archive and the shipped archive.wasm in a real browser, against the native CLI and the stored fixtures.
import { readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect } from "@playwright/test";
import { build, type Rollup } from "vite";
import { built, cli, scratch, sing } from "../support/cli";
import { readPackets } from "../wasm/compare";
import { test as base } from "./fixtures";

const here = (path: string) => fileURLToPath(new URL(path, import.meta.url));
let bundle: Rollup.RollupOutput;

const test = base.extend({
  page: async ({ site, visit }, use) => {
    bundle ??= (await build({
      root: here("archive_page"),
      base: "./",
      logLevel: "error",
      resolve: { alias: { "@wasm": built("wasm/site") } },
      build: { write: false, minify: false, modulePreload: false, target: "es2022" },
    })) as Rollup.RollupOutput;
    for (const file of bundle.output) site.files.set(`a/${file.fileName}`, "code" in file ? file.code : file.source);
    for (const name of ["take-v1.cantoscope", "link-v1.cantoscope", "backup-v1.zip"]) {
      site.files.set(`a/${name}`, readFileSync(here(`../fixtures/${name}`)));
    }
    await use((await visit({ url: `${site.url}a/index.html` })).page);
  },
});

test("the browser and the CLI read each other's takes and export the same bytes", async ({ page, site }) => {
  const wav = sing("archive.wav", "rest:0.2 A3:chest:a:2.3 A4:head:o:1:5.5:60", { rate: 88200 });
  const [native, fromBrowser] = [scratch("native.cantoscope"), scratch("browser.cantoscope")];
  cli("export", wav, "--output", native);
  site.files.set("a/native", readFileSync(native));

  const made = await page.evaluate(async () => {
    const take = await inPage.decodeTakeFile(await inPage.file("native"));
    take.title = "Ария 🎵".slice(0, -1);
    take.comments = [{ id: "1", start: 1, end: 2, author: "نور", text: '=1,"第"', createdAt: 5 }];
    const packets: Uint8Array[] = [];
    await inPage.takePackets(take, (packet) => packets.push(packet));
    take.analysis = await inPage.storeAnalysis(packets);
    const exports = [inPage.encodeTakeFile, inPage.exportWav, inPage.exportCsv, inPage.exportTextGrid];
    const files = await Promise.all(exports.map(async (write) => inPage.base64(await write(take))));
    return { files, packets: await inPage.base64(new Blob(packets as BlobPart[])) };
  });

  const [file = "", ...exports] = made.files.map((text) => Buffer.from(text, "base64url"));
  writeFileSync(fromBrowser, file);
  const { take, ...analysis } = JSON.parse(cli("analyze", fromBrowser, "--json"));
  expect(take).toMatchObject({ title: "Ария \uFFFD", comments: [{ author: "نور", text: '=1,"第"' }] });
  expect(analysis).toEqual(JSON.parse(cli("analyze", wav, "--json")));
  for (const [index, extension] of ["wav", "csv", "TextGrid"].entries()) {
    cli("export", fromBrowser, "--output", scratch(`exported.${extension}`));
    expect(readFileSync(scratch(`exported.${extension}`)).equals(exports[index] as Buffer), extension).toBe(true);
  }
  expect(readFileSync(wav).equals(exports[0] as Buffer)).toBe(true);
  const shown = readPackets([Buffer.from(made.packets, "base64url")], false);
  expect([shown.readerAudioSeconds(), shown.readerFrameCount(), shown.readerNoteCount()]).toEqual([3.5, 350, 2]);
});

test("a link carries a selection, survives mail, and says what happened to it", async ({ page }) => {
  const seen = await page.evaluate(async () => {
    const take = await inPage.decodeTakeFile(await inPage.file("take-v1.cantoscope"));
    const text = inPage.linkText(await inPage.encodeLink(take, { selection: [0.4, 1.1] }));
    const part = await inPage.decodeLink(`${text.replace(/.{70}/g, "$&\r\n ")}).`);
    const changed = (letters: string) => text.slice(0, 900) + letters + text.slice(900 + letters.length);
    const spoilt = [text.slice(0, -9), `${text.slice(0, 901)}…`, "", changed("AAAAAAAA"), changed("*"), `x${text}`];
    return {
      part: { title: part.title, comments: part.comments, seconds: inPage.sampleCount(part) / part.sampleRate },
      outcomes: await Promise.all(spoilt.map((link) => inPage.outcome(inPage.decodeLink(link)))),
      old: (await inPage.decodeLink(await inPage.base64(await inPage.file("link-v1.cantoscope")))).student,
      empty: await inPage.outcome(inPage.encodeLink(take, { selection: [5, 6] })),
    };
  });
  expect(seen.part).toMatchObject({
    title: "Ария 第一 🎵",
    seconds: 0.7,
    comments: [{ id: "b", start: expect.closeTo(0.1), end: expect.closeTo(0.6) }],
  });
  const [cut, damaged] = ["cut: the link is cut off", "damaged: the link is damaged"];
  expect(seen.outcomes).toEqual([cut, cut, cut, damaged, damaged, damaged]);
  expect(seen.old).toBe("نور");
  expect(seen.empty).toBe("failed: the selection holds no sound");
});

test("a backup of version 1 opens, and a damaged take in a new one spoils no other", async ({ page }) => {
  const seen = await page.evaluate(async () => {
    const old = await inPage.readBackup(await inPage.file("backup-v1.zip"));
    async function* twice() {
      for (const { read, extra } of [...old.takes, ...old.takes]) yield { take: await read(), extra };
    }
    const zip = await inPage.writeBackup(twice(), old.extra);
    const spoilt = await inPage.readBackup(new Blob([zip.slice(0, 2000), "XXXX", zip.slice(2004)]));
    return {
      extra: spoilt.extra,
      takes: spoilt.takes.map(({ name, extra }) => ({ name, extra })),
      outcomes: await Promise.all(spoilt.takes.map(({ read }) => inPage.outcome(read()))),
    };
  });
  expect(seen).toEqual({
    extra: { note: "anything" },
    takes: Array(2).fill({ name: "Ария 第一 🎵", extra: { id: "one" } }),
    outcomes: ["damaged: the file is damaged", "opened"],
  });
});
