// Slowed singing, as the analysis hears it.
import { expect, test } from "@playwright/test";
import { Pcm, toSixteenBits } from "../../web/src/audio/pcm";
import { Playlist } from "../../web/src/audio/playlist";
import { SlowedPlaylist } from "../../web/src/audio/playlist_slowed";
import { cli, sing } from "../support/cli";
import { readWav, writeWav } from "../support/wav";

const rate = 48000;

interface Note {
  start: number;
  midi: number;
  cents: number;
}

const notesOf = (path: string): Note[] => JSON.parse(cli("analyze", path, "--json")).notes;

for (const speed of [0.75, 0.5]) {
  test(`at ${speed} of the speed, notes from bass to soprano keep their pitch and their place`, () => {
    const path = sing("sung.wav", "E2:chest:a:0.6 rest:0.2 A3:chest:i:0.6 rest:0.2 C6:head:a:0.6");
    const slowed = new SlowedPlaylist(new Playlist(Pcm.of(rate, [toSixteenBits(readWav(path))]), 0, null), speed);
    const sound = new Float32Array(slowed.length);
    for (let at = 0; at < sound.length; at += rate / 2) slowed.read(at, sound.subarray(at, at + rate / 2));

    const [before, after] = [notesOf(path), notesOf(writeWav("slowed.wav", sound))];
    expect(after.map(({ midi }) => midi)).toEqual([40, 57, 84]);
    for (const [i, note] of after.entries()) {
      expect(Math.abs(note.cents - (before[i]?.cents ?? NaN))).toBeLessThan(2);
      const shown = slowed.sampleAfter(note.start * rate) / rate;
      expect(Math.abs(shown - (before[i]?.start ?? NaN))).toBeLessThan(0.05);
    }
  });
}

test("a slowed loop reads the take only a piece at a time, and stays inside the loop", () => {
  const pcm = Pcm.of(8000, [new Int16Array(80000)]);
  const reads: number[][] = [];
  pcm.read = (first, out) => void reads.push([first, first + out.length]);
  const slowed = new SlowedPlaylist(new Playlist(pcm, 2, [2, 3]), 0.5);
  for (let piece = 0; piece < 10; piece++) slowed.read(4000 * piece, new Float32Array(4000));
  expect(reads.reduce((sum, [first = 0, end = 0]) => sum + end - first, 0)).toBeLessThan(26000);
  expect([Math.min(...reads.flat()), Math.max(...reads.flat())]).toEqual([16000, 24000]);
  expect(slowed.sampleAfter(40000)).toBe(20000);
});
