// The parts of web/src/archive that need no browser: ZIP, the backup's manifest, link text and file names.
import { expect, test } from "@playwright/test";
import { strToU8, unzipSync, zipSync } from "fflate";
import { packBackup, unpackBackup } from "../../web/src/archive/backup_format";
import { safeFileName } from "../../web/src/archive/file_name";
import { linkBytes, linkText } from "../../web/src/archive/link_text";
import { listZip } from "../../web/src/archive/zip_reader";
import { ZipWriter } from "../../web/src/archive/zip_writer";

const bytesOf = async (blob: Blob) => new Uint8Array(await blob.arrayBuffer());
const zipOf = (files: Record<string, Uint8Array>) => new Blob([zipSync(files) as Uint8Array<ArrayBuffer>]);
const manifest = (fields: object) => ({
  "cantoscope-backup.json": strToU8(JSON.stringify({ format: "cantoscope-backup", version: 1, takes: [], ...fields })),
});

async function* twoTakes() {
  yield { title: "../Ария", extra: 1, file: new Blob(["first"]) };
  yield { title: "../Ария", extra: 2, file: new Blob(["second"]) };
}

test("a backup opens after another program has unpacked it and zipped its folder", async () => {
  const files = unzipSync(await bytesOf(await packBackup(twoTakes(), { a: "第" })));
  expect(Object.keys(files)).toEqual([
    "takes/00001 _Ария.cantoscope",
    "takes/00002 _Ария.cantoscope",
    "cantoscope-backup.json",
  ]);
  const moved = Object.entries(files).map(([name, bytes]) => [`Backup/${name.replace("Ария", "????")}`, bytes]);
  const backup = await unpackBackup(zipOf(Object.fromEntries(moved)));
  expect(backup.extra).toEqual({ a: "第" });
  expect(await Promise.all(backup.takes.map(async ({ open }) => (await open()).text()))).toEqual(["first", "second"]);
});

test("ZIP64 records, which a backup has beyond 4 GB, are read back", async () => {
  const zip = new ZipWriter(1);
  for (const name of ["a", "b"]) await zip.add(name, new Blob([name.repeat(3)]));
  const entries = await listZip(zip.finish());
  expect(await Promise.all(entries.map(async ({ open }) => (await open(3, true)).text()))).toEqual(["aaa", "bbb"]);
});

test("a backup that cannot be read says why", async () => {
  const whole = await packBackup(twoTakes(), "settings");
  const at = Buffer.from(await bytesOf(whole)).indexOf("settings");
  for (const [file, reason] of [
    [whole.slice(0, -30), "is cut off"],
    [new Blob([whole.slice(0, at), "S", whole.slice(at + 1)]), "is damaged"],
    [zipOf(manifest({ version: 2, takes: null })), "update the app"],
    [zipOf({ "photo.jpg": strToU8("x") }), "not a Cantoscope backup"],
    [new Blob(["RIFF"]), "not a Cantoscope backup"],
  ] as const) {
    await expect(unpackBackup(file)).rejects.toThrow(reason);
  }
});

test("a backup cannot unpack to more than it may, whether it owns up or not", async () => {
  const files = { "takes/1": new Uint8Array(1e5), ...manifest({ takes: [{ number: 1 }, { number: 2 }] }) };
  for (const [claim, reason] of [
    [3e9, "would unpack to more"],
    [10, "is damaged"],
  ] as const) {
    const zip = Buffer.from(zipSync(files));
    zip.writeUInt32LE(claim, zip.indexOf("PK\x01\x02") + 24);
    const { takes } = await unpackBackup(new Blob([zip]));
    await expect(takes[0]?.open()).rejects.toThrow(reason);
    await expect(takes[1]?.open()).rejects.toThrow("missing");
  }
});

test("link text gives its bytes back, and never ends in what a chat app would drop", () => {
  const links = Array.from({ length: 60 }, (_, n) => Uint8Array.from({ length: n + 1 }, (_, i) => 255 - (n % 7) * i));
  const texts = links.map(linkText);
  expect(texts.filter((text) => !/^[\w-]*[A-Za-z0-9]$/.test(text))).toEqual([]);
  expect(texts.map((text) => linkBytes(text).bytes.join())).toEqual(links.map((bytes) => bytes.join()));
});

test("file names keep any script and lose what a system would act on", () => {
  const names = ["Ария №1 第一 نور 🎵", "../a\\b:c?", "a\u202Efdp.exe", " .\n", "con", "x\ty. "];
  expect(names.map((title) => safeFileName(title, "wav"))).toEqual([
    "Ария №1 第一 نور 🎵.wav",
    "_a_b_c_.wav",
    "afdp.exe.wav",
    "Take.wav",
    "_con.wav",
    "x y.wav",
  ]);
  expect(safeFileName("🎵".repeat(300), "csv")).toBe(`${"🎵".repeat(45)}.csv`);
});
