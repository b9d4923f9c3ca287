// Files as real programs save them, from the corpus.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "@playwright/test";
import { sing } from "../support/cli";
import { test } from "./fixtures";

const corpus = process.env.CANTOSCOPE_CORPUS;
const folder = join(corpus ?? "", "formats");
const manifest = join(folder, "manifest.csv");
/** Seconds. Decoders differ by a frame or two of a compressed format. */
const tolerance = 0.06;

function listedFiles(): { name: string; seconds: number }[] {
  const [columns = [], ...rows] = readFileSync(manifest, "utf8")
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(","));
  return rows.map((row) => ({
    name: row[columns.indexOf("file")] ?? "",
    seconds: Number(row[columns.indexOf("end")]),
  }));
}

test("every file of the corpus's formats opens with its duration", async ({ visit }) => {
  test.skip(!corpus || !existsSync(manifest), "Set CANTOSCOPE_CORPUS to a corpus with a formats folder.");
  test.slow();
  const files = listedFiles();
  expect(files.length).toBeGreaterThan(0);
  const spacer = { path: sing("spacer.wav", "A3:chest:a:2.5", { rate: 8000 }), seconds: 2.5 };
  const studio = await visit();
  const open = async (path: string, seconds: number) => {
    await studio.page.locator("input[type=file]").first().setInputFiles(path);
    const error = async () => Math.abs((await studio.duration()) - seconds);
    await expect.poll(error, { message: path, intervals: [30] }).toBeLessThan(tolerance);
    await expect(studio.button("Play")).toBeEnabled();
  };

  // A refused file leaves the last take on screen, so each must follow one of another length.
  let shown = 0;
  while (files.length > 0) {
    const index = files.findIndex(({ seconds }) => Math.abs(seconds - shown) > 2 * tolerance);
    const [file] = index < 0 ? [] : files.splice(index, 1);
    const { path, seconds } = file ? { path: join(folder, file.name), seconds: file.seconds } : spacer;
    await open(path, seconds);
    shown = seconds;
  }
});
