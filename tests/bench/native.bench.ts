// The native core under Google Benchmark, and the CLI against Praat.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { built, cli, scratch } from "../support/cli";
import { millisecondsOf, percentile, report, singing } from "./singing";

test("the native core", () => {
  const env = { ...process.env, CANTOSCOPE_SINGING: singing(2) };
  console.log(execFileSync(built("native/tests/core_bench"), { env, encoding: "utf8" }));
});

test("the CLI's full analysis of ten minutes against Praat's pitch and pulses", () => {
  const file = singing(10);
  const script = scratch("pulses.praat");
  writeFileSync(
    script,
    `sound = Read from file: "${file}"
     pitch = To Pitch: 0.01, 55, 1600
     selectObject: sound, pitch
     To PointProcess (cc)
     points = Get number of points
     writeInfoLine: points`,
  );
  const ours: number[] = [];
  const praat: number[] = [];
  for (let round = 0; round < 3; round++) {
    let json = "";
    let pulses = "";
    ours.push(millisecondsOf(() => (json = cli("analyze", file, "--json"))));
    praat.push(millisecondsOf(() => (pulses = execFileSync("praat", ["--run", script], { encoding: "utf8" }))));
    expect(Math.min(JSON.parse(json).epochs.length, Number(pulses))).toBeGreaterThan(10_000);
  }
  const [ourTime, praatTime] = [percentile(ours, 0.5), percentile(praat, 0.5)];
  report("Praat", `${(praatTime / 1000).toFixed(2)} s`);
  report("cantoscope analyze --json", `${(ourTime / 1000).toFixed(2)} s, ${(praatTime / ourTime).toFixed(2)}× as fast`);
});
