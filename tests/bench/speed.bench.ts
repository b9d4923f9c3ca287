// The shipped WebAssembly in Node: against pitchy and a build without SIMD, quantum by quantum, and its delay.
import { expect, test } from "@playwright/test";
import { PitchDetector } from "pitchy";
import { quantum } from "../../web/src/core/live_core";
import { sing } from "../support/cli";
import { readWav } from "../support/wav";
import { type Build, LiveChain, quantaOf } from "./live_chain";
import { millisecondsOf, percentile, rate, report, singing } from "./singing";

const seconds = 120;
const rounds = 5;

test("the whole live analysis against pitchy", () => {
  const samples = readWav(singing(seconds / 60));
  const quanta = quantaOf(samples);
  const timeOurs = (build: Build, withColumns: boolean) => {
    const chain = new LiveChain(build);
    const time = millisecondsOf(() => {
      for (const block of quanta) {
        const packet = chain.hear(block);
        if (withColumns) chain.show(packet);
      }
    });
    if (withColumns) expect(chain.columnCount).toBeGreaterThan(100 * seconds - 10);
    return time;
  };
  const detector = PitchDetector.forFloat32Array(2048);
  const timePitchy = () =>
    millisecondsOf(() => {
      for (let at = 0; at + 2048 <= samples.length; at += 480)
        detector.findPitch(samples.subarray(at, at + 2048), rate);
    });

  // In turns, so that a busy moment is no one's handicap.
  const times = Array.from({ length: rounds }, () => [
    timePitchy(),
    timeOurs("wasm", true),
    timeOurs("wasm", false),
    timeOurs("scalar", true),
  ]);
  const speedOf = (column: number) =>
    (1000 * seconds) /
    percentile(
      times.map((round) => round[column] ?? 0),
      0.5,
    );
  report("pitchy, pitch alone", `${speedOf(0).toFixed(0)}× real time`);
  for (const [column, what] of [
    "Cantoscope, all of it",
    "without the spectrogram",
    "all of it, without SIMD",
  ].entries()) {
    const speed = speedOf(column + 1);
    report(what, `${speed.toFixed(0)}× real time, ${(speed / speedOf(0)).toFixed(2)}× pitchy`);
  }
  report("gain of SIMD", `${(speedOf(1) / speedOf(3)).toFixed(2)}×`);
});

test("one quantum on the audio thread", () => {
  const quanta = quantaOf(readWav(singing(seconds / 60)));
  for (const accompanied of [false, true]) {
    const chain = new LiveChain("wasm", accompanied);
    const times = quanta.map((block) => millisecondsOf(() => chain.hear(block)));
    const time = percentile(times, 0.999);
    const share = ((100 * time) / ((1000 * quantum) / rate)).toFixed(1);
    report(
      `99.9th percentile, ${accompanied ? "accompanied" : "solo"}`,
      `${time.toFixed(3)} ms, ${share}% of a quantum`,
    );
  }
});

/** Milliseconds of sound from the change until the reading has come and stays, for changes at ten places within a frame and a batch. */
function delays(
  from: string,
  to: string,
  shows: (chain: LiveChain) => boolean,
  accompanied = false,
  vibrato = "",
): number[] {
  return Array.from({ length: 10 }, (_, step) => {
    const change = 1 + 0.0013 * step;
    // Two voices are joined, since one would glide to the next note.
    const before = readWav(sing("before.wav", `${from}:2${vibrato}`)).subarray(0, Math.round(change * rate));
    const after = readWav(sing("after.wav", `${to}:2${vibrato}`)).subarray(rate / 2);
    const chain = new LiveChain("wasm", accompanied);
    const joined = new Float32Array(before.length + after.length);
    joined.set(before);
    joined.set(after, before.length);
    const showing = quantaOf(joined.subarray(0, before.length + rate)).map((block) => {
      chain.show(chain.hear(block));
      return shows(chain);
    });
    const shown = showing.lastIndexOf(false) + 1;
    expect(shown * quantum).toBeGreaterThan(before.length);
    expect(shown).toBeLessThan(showing.length);
    return (1000 * ((shown + 1) * quantum - before.length)) / rate;
  });
}

test("from a change in the input to the reading on its card", () => {
  const near = (hertz: number) => (chain: LiveChain) =>
    Math.abs(Math.log2(chain.page.columnsShownPitch() / hertz)) < 1 / 24;
  const sure = (sign: number) => (chain: LiveChain) => chain.page.columnsSureRegister() === sign;
  const tell = (what: string, found: number[]) =>
    report(what, `median ${percentile(found, 0.5).toFixed(1)} ms, longest ${Math.max(...found).toFixed(1)} ms`);
  tell("pitch, A2 to C3", delays("A2:chest:a", "C3:chest:a", near(130.8)));
  tell("pitch, A3 to E4", delays("A3:chest:a", "E4:chest:a", near(329.6)));
  tell("pitch, A3 to A4", delays("A3:chest:a", "A4:head:a", near(440)));
  tell("pitch, A4 to A3", delays("A4:head:a", "A3:chest:a", near(220)));
  tell("pitch, E5 to D5", delays("E5:head:o", "D5:head:o", near(587.3)));
  tell("pitch, A3 to A#3", delays("A3:chest:a", "A#3:chest:a", near(233.1)));
  tell("pitch, C5 to B4", delays("C5:head:o", "B4:head:o", near(493.9)));
  tell("pitch, A3 to E4 with vibrato", delays("A3:chest:a", "E4:chest:a", near(329.6), false, ":5.5:40"));
  tell("pitch, A3 to A#3 with vibrato", delays("A3:chest:a", "A#3:chest:a", near(233.1), false, ":5.5:40"));
  tell("pitch, A3 to E4, accompanied", delays("A3:chest:a", "E4:chest:a", near(329.6), true));
  tell("the same with vibrato", delays("A3:chest:a", "E4:chest:a", near(329.6), true, ":5.5:40"));
  tell("register, chest to head on E4", delays("E4:chest:a", "E4:head:a", sure(1)));
  tell("register, head on A4 to chest on C4", delays("A4:head:a", "C4:chest:a", sure(-1)));
});
