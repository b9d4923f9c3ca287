// Usage: node label-arpeggios.mjs VOWELS_FOLDER OUTPUT_FOLDER
// Finds the seven notes of VocalSet's arpeggios with Praat, so that `cantoscope evaluate scoring` has a reference that
// owes nothing to our own pitch tracker. Writes a manifest, and a file of "onset,Hz,duration" for each take.
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";

const steps = [0, 4, 7, 12, 7, 4, 0];
const frameSeconds = 0.01;
/** In semitones: a frame further than this from its note is a slip or the way to another note. */
const reach = 1.5;
const [input, output] = process.argv.slice(2).map((folder) => resolve(folder));

mkdirSync(output, { recursive: true });
const script = join(output, "pitch.praat");
writeFileSync(
  script,
  `form Pitch
  sentence file
endform
Read from file: file$
To Pitch: ${frameSeconds}, 90, 900
count = Get number of frames
for i to count
  time = Get time from frame number: i
  hertz = Get value in frame: i, "Hertz"
  appendInfoLine: time, " ", hertz
endfor
`,
);

function voicedFrames(file) {
  return execFileSync("praat", ["--run", script, file], { encoding: "utf8" })
    .split("\n")
    .map((line) => line.split(" ").map(Number))
    .filter(([, hertz]) => hertz > 0)
    .map(([time, hertz]) => ({ time, pitch: 69 + 12 * Math.log2(hertz / 440) }));
}

/** The cheapest way to cut the frames into the arpeggio's notes, in order. */
function cutInto(frames, key) {
  let paths = steps.map((_, note) => ({ cost: note === 0 ? 0 : Infinity, starts: [0] }));
  frames.forEach(({ pitch }, index) => {
    paths = paths.map((stay, note) => {
      const before = paths[note - 1];
      const best = before?.cost < stay.cost ? { cost: before.cost, starts: [...before.starts, index] } : stay;
      return { cost: best.cost + Math.min(Math.abs(pitch - key - steps[note]), 2 * reach), starts: best.starts };
    });
  });
  const { cost, starts } = paths.at(-1);
  return { key, cost, notes: starts.map((start, note) => frames.slice(start, starts[note + 1])) };
}

/** The mean of the middle three fifths, or nothing if the voice was not on the note for most of that. */
function lineFor(frames, written) {
  const middle = frames.slice(frames.length / 5, (4 * frames.length) / 5);
  const held = middle.filter(({ pitch }) => Math.abs(pitch - written) < reach);
  if (held.length < Math.max(10, 0.7 * middle.length)) return undefined;
  const pitch = held.reduce((sum, frame) => sum + frame.pitch, 0) / held.length;
  return [frames[0].time, 440 * 2 ** ((pitch - 69) / 12), frames.at(-1).time - frames[0].time].join(",");
}

const manifest = ["file,singer,label,vowel,truth"];
const rows = readFileSync(join(input, "manifest.csv"), "utf8").trim().split(/\r?\n/).slice(1);
for (const [file, singer, label, vowel] of rows.map((row) => row.split(","))) {
  const frames = voicedFrames(join(input, file));
  const keys = Array.from({ length: 24 }, (_, index) => 45 + index);
  const [{ key, notes }] = keys.map((each) => cutInto(frames, each)).sort((a, b) => a.cost - b.cost);
  const lines = steps.map((step, note) => lineFor(notes[note] ?? [], key + step));
  if (lines.includes(undefined)) continue;
  writeFileSync(join(output, `${file}.csv`), `${lines.join("\n")}\n`);
  manifest.push([join(input, file), singer, label, vowel, `${file}.csv`].join(","));
}
writeFileSync(join(output, "manifest.csv"), `${manifest.join("\n")}\n`);
console.log(`Found the arpeggio in ${manifest.length - 1} of ${rows.length} takes.`);
