// The archives of `make dist`, unpacked away from the project.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, test } from "@playwright/test";
import { built } from "./support/cli";

let elsewhere: string;

test.beforeAll(() => {
  elsewhere = mkdtempSync(join(tmpdir(), "cantoscope dist "));
  execFileSync(built("../scripts/dist"), [elsewhere]);
  for (const archive of readdirSync(elsewhere)) execFileSync("tar", ["-xzf", archive], { cwd: elsewhere });
});

test.afterAll(() => rmSync(elsewhere, { recursive: true }));

function unpacked(kind: string): string {
  const name = readdirSync(elsewhere).find((entry) => entry.includes(kind) && !entry.endsWith(".gz"));
  if (!name) throw new Error(`There is no ${kind} archive`);
  return join(elsewhere, name);
}

function expectCredits(folder: string, credits: string[]): void {
  const licences = readFileSync(join(folder, "THIRD-PARTY-LICENSES.txt"), "utf8");
  for (const credit of [...credits, "Mark Borgerding", "Xiph.Org", "David Reid", "VocalSet", "Kevin MacLeod"]) {
    expect(licences.includes(credit), credit).toBe(true);
  }
}

test("the CLI package runs with nothing else, and carries its licences", () => {
  const folder = unpacked("cli");
  const run = (...args: string[]) =>
    execFileSync(join(folder, "cantoscope"), args, { cwd: elsewhere, env: {}, encoding: "utf8" });
  run("synthesize", "note.wav", "--notes", "A3:chest:a:1");
  expect(JSON.parse(run("analyze", "note.wav", "--json")).notes).toMatchObject([{ midi: 57, vowel: "a" }]);
  expectCredits(folder, ["CLI11"]);
});

test("the site archive is the site that the other tests serve under a sub-path, with its licences", () => {
  const folder = join(unpacked("site"), "site");
  execFileSync(join(folder, "../deploy/serve"), ["--help"]);
  execFileSync("diff", ["-r", "-x", "THIRD-PARTY-LICENSES.txt", built("site"), folder]);
  expectCredits(folder, ["Omar Cornut", "SIL OPEN FONT LICENSE", "Jake Archibald", "Rich Felker"]);
});
