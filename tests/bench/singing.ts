// What the benchmarks hear, and how they report.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { built, sing } from "../support/cli";

export const rate = 48000;

function sources(): string[] {
  const folder = join(process.env.CANTOSCOPE_CORPUS ?? "", "vowels");
  if (existsSync(folder)) {
    const names = readdirSync(folder).filter((name) => name.endsWith(".flac"));
    const step = Math.ceil(names.length / 24);
    return names.sort().flatMap((name, index) => (index % step === 0 ? [join(folder, name)] : []));
  }
  console.log("There is no corpus, so the singing is synthesised.");
  return [sing("bench.wav", "A2:chest:a:2 E3:chest:o:2:5.5:50 A3:chest:e:2 rest:0.5 E4:head:i:2 A4:head:a:2:6:60")];
}

function make(name: string, ...args: string[]): string {
  const path = built(`bench/${name}`);
  mkdirSync(built("bench"), { recursive: true });
  const plainWav = ["-ar", String(rate), "-ac", "1", "-c:a", "pcm_s16le", "-bitexact", "-map_metadata", "-1"];
  if (!existsSync(path)) execFileSync("ffmpeg", ["-v", "error", ...args, ...plainWav, path]);
  return path;
}

/** A mono WAV of men and women singing in turn, repeated to this length. */
export function singing(minutes: number): string {
  const files = sources();
  const inputs = files.flatMap((file) => ["-i", file]);
  // A microphone's hiss, at -70 dB over the whole band. Without it the sound would compress better than a real one.
  const hiss = `anoisesrc=r=${rate}:a=0.00055:seed=1[hiss];[sung][hiss]amix=duration=first:normalize=0`;
  const joined = `concat=n=${files.length}:v=0:a=1,aresample=${rate}[sung]`;
  const round = make("round.wav", ...inputs, "-filter_complex", `${joined};${hiss}`);
  return make(`${minutes}.wav`, "-stream_loop", "-1", "-i", round, "-t", String(60 * minutes));
}

export function report(what: string, figure: string): void {
  console.log(`    ${what.padEnd(58)} ${figure}`);
}

export function percentile(values: ArrayLike<number>, share: number): number {
  return Float64Array.from(values).sort()[Math.min(Math.floor(share * values.length), values.length - 1)] ?? Number.NaN;
}

export function millisecondsOf(work: () => void): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}
