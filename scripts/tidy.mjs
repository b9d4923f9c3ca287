// Usage: node scripts/tidy.mjs FILE...   (from the repository's root; scripts/lint calls it)
// Runs clang-tidy over batches of sources joined into one, since most of its time goes on the headers they share.
// A header is checked through the sources of its folder.
import { execFileSync, spawn } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { dirname, resolve } from "node:path";

const largestBatch = 64;

/** A file that CMake joined from several sources stands for those. */
function sourcesOf(file) {
  if (!file.includes("/Unity/")) return [file];
  return [...readFileSync(file, "utf8").matchAll(/^#include "(.*)"$/gm)].map(([, source]) => source);
}

/** Maps each source to its target and compiler flags. */
function readBuild(folder, compilerOf) {
  const entries = JSON.parse(readFileSync(`${folder}/compile_commands.json`, "utf8"));
  return entries.flatMap(({ file, command }) => {
    const [, compiler, flags, target] = command.match(/^(\S+) (.*) -o \S*CMakeFiles\/(\S+?)\.dir\//);
    return sourcesOf(file).map((source) => [source, { target, command: `${compilerOf(compiler)} ${flags}` }]);
  });
}

function batchesOf(sources, builds) {
  const groups = new Map();
  for (const source of sources) {
    const build = builds.get(source);
    if (!build) throw new Error(`${source} belongs to no CMake target, so it cannot be checked`);
    const key = JSON.stringify(build);
    groups.set(key, [...(groups.get(key) ?? []), source]);
  }
  return [...groups.values()].flatMap((group) => {
    const count = Math.ceil(group.length / largestBatch);
    const size = Math.ceil(group.length / count);
    return Array.from({ length: count }, (_, index) => group.slice(index * size, (index + 1) * size));
  });
}

function tidy(folder, file) {
  // GCC's own options are no concern of Clang's.
  const options = ["--quiet", "--extra-arg=-Qunused-arguments", "--extra-arg=-Wno-unknown-warning-option"];
  const child = spawn("clang-tidy", [...options, "-p", folder, file]);
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (output += text));
  return new Promise((done) =>
    child.on("close", (status) => {
      if (status !== 0) process.stdout.write(output);
      done(status === 0);
    }),
  );
}

const emscriptenFlags = execFileSync("em++", ["--cflags"], { encoding: "utf8" }).trim();
// Where both builds compile a file, the native one counts.
const builds = new Map([
  ...readBuild("build/wasm", () => `clang++ ${emscriptenFlags}`),
  ...readBuild("build/native", (compiler) => compiler),
]);

const files = process.argv.slice(2).map((file) => resolve(file));
const headerFolders = new Set(files.filter((file) => file.endsWith(".h")).map(dirname));
const besideHeaders = [...builds.keys()].filter((file) => headerFolders.has(dirname(file)));
const sources = new Set([...files.filter((file) => file.endsWith(".cpp")), ...besideHeaders].sort());

mkdirSync("build/lint", { recursive: true });
const folder = mkdtempSync(resolve("build/lint/run-"));
const database = batchesOf(sources, builds)
  .sort((a, b) => b.length - a.length)
  .map((batch, index) => {
    const { target, command } = builds.get(batch[0]);
    const file = `${folder}/${target}_${index}.cpp`;
    writeFileSync(file, batch.map((source) => `#include "${source}"\n`).join(""));
    return { directory: folder, file, command: `${command.replace(/ -fvect-cost-model=\S+/, "")} -c "${file}"` };
  });
writeFileSync(`${folder}/compile_commands.json`, JSON.stringify(database));

console.log(`${sources.size} sources in ${database.length} batches`);
const waiting = database.map(({ file }) => file);
const work = async () => {
  for (let file = waiting.shift(); file; file = waiting.shift()) {
    if (!(await tidy(folder, file))) process.exitCode = 1;
  }
};
await Promise.all(Array.from({ length: availableParallelism() }, work));
rmSync(folder, { recursive: true });
