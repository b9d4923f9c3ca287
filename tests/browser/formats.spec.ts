// Files as real programs save them, from the corpus and from ffmpeg.
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync, statSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { expect } from "@playwright/test";
import { scratch, sing } from "../support/cli";
import { test } from "./fixtures";
import { download } from "./takes";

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

/** `recipe` is ffmpeg's arguments, with IN for the source. */
function convert(source: string, recipe: string, name: string): string {
  const words = recipe.split(" ").map((word) => (word === "IN" ? source : word));
  execFileSync("ffmpeg", ["-y", "-loglevel", "error", ...words, scratch(name)]);
  return scratch(name);
}

/** Seconds until a mono 16-bit WAV with a plain header first gets loud. */
function onsetOf(path: string): number {
  const wav = readFileSync(path);
  let at = 44;
  while (Math.abs(wav.readInt16LE(at)) < 2000) at += 2;
  return (at - 44) / wav.readUInt32LE(28);
}

test("m4a, video and WebM keep their rate and their times, and say when they are cut off or too long", async ({
  visit,
}) => {
  const sung = sing("late.wav", "A3:chest:a:9", { rate: 16000 });
  const studio = await visit();
  const picture = "-f lavfi -i color=s=16x16:r=2:d=7";
  const files = [
    [convert(sung, "-i IN -af adelay=500 -t 9 -movflags faststart", "memo.m4a"), 9, 16000],
    // The picture outlasts the sound, and only the third channel has any.
    [convert(sung, `${picture} -i IN -af adelay=500,atrim=0:5,pan=3.0|c2=2*c0 -c:a pcm_s16le`, "film.mov"), 5, 16000],
    [convert(sung, `${picture} -i IN -af adelay=500,atrim=0:3 -c:v libvpx -c:a libopus`, "film.webm"), 3, 48000],
  ] as const;
  const onset = 0.5 + onsetOf(convert(sung, "-i IN -bitexact", "plain.wav"));
  for (const [path, seconds, rate] of files) {
    await studio.pick(path);
    await studio.expectTake(seconds);
    await expect(studio.page.getByRole("alert").filter({ hasText: /cut off/ })).toHaveCount(0);
    await studio.press("Edit and export");
    const wav = await download(studio, "Export WAV");
    await studio.press("Done");
    expect(readFileSync(wav).readUInt32LE(24), path).toBe(rate);
    expect(onsetOf(wav), path).toBeCloseTo(onset, 2);
  }

  const [[memo]] = files;
  await studio.pick(convert(memo, "-stream_loop 820 -i IN -c copy", "long.m4a"));
  await studio.expectMessage(/longer than two hours/);
  for (const path of [memo, convert(sung, "-i IN -t 4 -c:a libopus", "memo.webm")]) {
    truncateSync(path, Math.round(0.6 * statSync(path).size));
    await studio.pick(path);
    await studio.expectMessage(path === memo ? /cut off after 0:0[45]/ : /cut off after 0:0[12]/);
  }
});

test("an m4a opens in a browser without WebCodecs", async ({ visit }) => {
  const studio = await visit();
  await studio.page.context().route(/track_worker/, async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, body: `delete self.AudioDecoder; ${await response.text()}` });
  });
  await studio.pick(convert(sing("held.wav", "A3:chest:a:2", { rate: 44100 }), "-i IN", "held.m4a"));
  await studio.expectTake(2);
  await studio.press("Edit and export");
  expect(readFileSync(await download(studio, "Export WAV")).readUInt32LE(24)).toBe(48000);
});

for (const byteStreams of [true, false]) {
  test(`files larger than the read-ahead arrive whole, ${byteStreams ? "with" : "without"} byte streams`, async ({
    visit,
  }) => {
    const studio = await visit();
    // Each leaves the worker only one way to read past the start of a file.
    const limit = byteStreams
      ? `{ const { prototype } = FileReaderSync, read = prototype.readAsArrayBuffer; let calls = 0;
           prototype.readAsArrayBuffer = function (blob) { if (++calls > 4) throw new Error(); return read.call(this, blob); }; }`
      : "Blob.prototype.stream = () => new ReadableStream();";
    let limited = 0;
    await studio.page.context().route(/\/worker-/, async (route) => {
      const response = await route.fetch();
      limited++;
      await route.fulfill({ response, body: `${limit} ${await response.text()}` });
    });
    for (const [name, seconds] of [
      ["noise.wav", 100],
      ["noise.flac", 90],
    ] as const) {
      const noise = `-f lavfi -i anoisesrc=r=96000:a=0.5:seed=1:d=${seconds} -sample_fmt s16`;
      const path = convert("", noise, name);
      expect(statSync(path).size).toBeGreaterThan(15e6);
      await studio.pick(path);
      await studio.expectTake(seconds);
      await studio.press("Edit and export");
      const exported = readFileSync(await download(studio, "Export WAV")).subarray(44);
      await studio.press("Done");
      expect(exported.equals(readFileSync(convert(path, "-i IN -f s16le", "noise.raw"))), name).toBe(true);
    }
    expect(limited).toBeGreaterThan(0);
  });
}
