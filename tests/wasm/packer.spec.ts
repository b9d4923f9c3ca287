// A take's sound as the page holds it, compressed by the shipped module.
import { readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { Pcm, toSixteenBits } from "../../web/src/audio/pcm";
import { soundPacker } from "../../web/src/core/sound_packer";
import { built, sing } from "../support/cli";
import { readWav } from "../support/wav";

const same = (a: Int16Array, b: Int16Array) => a.length === b.length && a.every((sample, i) => sample === b[i]);

test("singing, silence and full-scale noise come back sample for sample, from anywhere", async () => {
  const packer = await soundPacker(readFileSync(built("wasm/site/packer.wasm")));
  const sung = toSixteenBits(readWav(sing("packed.wav", "A3:chest:a:2 rest:0.5 A4:head:u:2")));
  expect(packer.pack(sung.subarray(48000, 50048)).length).toBeLessThan(2048);
  const noise = Int16Array.from({ length: 200_001 }, (_, i) => Math.imul(i * i + 1, 0x9e3779b1) >> 16);
  const whole = Int16Array.from([...sung, ...new Int16Array(5000), ...noise]);

  const before = Pcm.packer;
  Pcm.packer = packer;
  const pcm = new Pcm(48000);
  Pcm.packer = before;
  for (let at = 0; at < whole.length; at += 777) pcm.append(whole.subarray(at, at + 777));

  expect(same(Int16Array.from([...pcm].flatMap((chunk) => [...chunk])), whole)).toBe(true);
  for (let first = whole.length - 3000; first >= 0; first -= 16_381)
    expect(same(pcm.slice(first, first + 3000), whole.subarray(first, first + 3000)), `from ${first}`).toBe(true);
  const overTheEnd = new Float32Array(3).fill(1);
  pcm.read(whole.length - 1, overTheEnd);
  expect([...overTheEnd]).toEqual([(whole.at(-1) ?? 0) / 32768, 0, 0]);
});
