// Test audio and reference results from the native CLI.
import { execFileSync } from "node:child_process";
import { mkdirSync } from "node:fs";
import { dirname } from "node:path";
import { fileURLToPath } from "node:url";

export function built(path: string): string {
  return fileURLToPath(new URL(`../../build/${path}`, import.meta.url));
}

export function cli(...args: string[]): string {
  return execFileSync(built("native/cantoscope"), args, { encoding: "utf8", stdio: "pipe", maxBuffer: 1 << 28 });
}

/** A path for a file that a test makes. Tests that run at the same time have folders of their own. */
export function scratch(name: string): string {
  const path = built(`test-results/audio/${process.env.TEST_PARALLEL_INDEX ?? "runner"}/${name}`);
  mkdirSync(dirname(path), { recursive: true });
  return path;
}

/** Writes a WAV and returns its path. Each note is note:register:vowel:seconds[:rate:extent], or rest:seconds. */
export function sing(name: string, notes: string, { rate = 48000, level = -20 } = {}): string {
  const path = scratch(name);
  cli("synthesize", path, "--notes", notes, `--rate=${rate}`, `--level=${level}`);
  return path;
}
