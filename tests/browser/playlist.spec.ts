// What playback sends to the speakers, sample for sample.
import { expect, test } from "@playwright/test";
import { Pcm } from "../../web/src/audio/pcm";
import { Playlist } from "../../web/src/audio/playlist";

const rate = 8000;
const valueAt = (sample: number) => sample % 30011;

/** Long enough to span several chunks, and appended in blocks that straddle them. */
function makeTake(seconds: number): Pcm {
  const pcm = new Pcm(rate);
  for (let at = 0; at < seconds * rate; at += rate) {
    pcm.append(Int16Array.from({ length: rate }, (_, i) => valueAt(at + i)));
  }
  return pcm;
}

function listen(playlist: Playlist, length: number, pieceLength: number): number[] {
  const sound = new Float32Array(length);
  for (let at = 0; at < length; at += pieceLength) playlist.read(at, sound.subarray(at, at + pieceLength));
  return [...sound].map((sample) => sample * 32768);
}

test("playback gives every sample from the start point to the end, fading only at both", () => {
  const playlist = new Playlist(makeTake(40), 10, null);
  expect(playlist.length).toBe(30 * rate);
  const sound = listen(playlist, playlist.length, 4000);
  expect(sound.slice(24, -24).findIndex((sample, i) => sample !== valueAt(10 * rate + 24 + i))).toBe(-1);
  expect([sound[0], sound.at(-1)]).toEqual([0, 0]);
  expect(playlist.sampleAfter(playlist.length)).toBe(40 * rate);
});

test("a loop shorter than a piece repeats with no gap, however it is cut into pieces", () => {
  const playlist = new Playlist(makeTake(2), 0.9, [1, 1.1]);
  const sound = listen(playlist, 8000, 4000);
  expect(sound).toEqual(listen(playlist, 8000, 333));
  for (const turn of [1, 2, 9]) expect(sound[turn * 800 + 400]).toBe(valueAt(8400));
  expect(playlist.sampleAfter(1600)).toBe(8000);
});

test("playing from beyond a loop starts the loop, and an empty loop is no loop", () => {
  expect(new Playlist(makeTake(2), 1.5, [0.5, 1]).sampleAfter(0)).toBe(4000);
  expect(new Playlist(makeTake(2), 1.5, [1, 1]).length).toBe(4000);
});
