// Usage: node licences.mjs site|cli, in the project's folder after `make build`.
// Prints the licences of the third-party work in that package. It fails if it cannot find one.
import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";

const text = (path) => readFileSync(path, "utf8").trim();

function filesIn(path) {
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path)
    .sort()
    .flatMap((name) => filesIn(join(path, name)));
}

function licencesIn(folder) {
  const names = readdirSync(folder).filter((name) => /^(licen[cs]e|copying|copyright|notice)/i.test(name));
  if (names.length === 0) throw new Error(`There is no licence in ${folder}`);
  const files = names.sort().flatMap((name) => filesIn(join(folder, name)));
  // nlohmann/json keeps this for a file of its test tools, which nothing here is built from.
  return files
    .filter((file) => !/json-src.LICENSES.GPL/.test(file))
    .map(text)
    .join("\n\n");
}

function libraries(build, leftOut = []) {
  return text(`build/${build}/libraries.tsv`)
    .split("\n")
    .map((line) => line.split("\t"))
    .filter(([name]) => !leftOut.includes(name))
    .map(([name, tag, home, folder]) => [`${name} ${tag} (${home})`, licencesIn(folder)]);
}

/** The packages that the page imports or the build embeds, and those that they depend on. */
function npmPackages() {
  const manifestOf = (folder) => JSON.parse(text(join(folder, "package.json")));
  const sources = [...filesIn("web/src"), ...filesIn("src").filter((file) => file.endsWith("CMakeLists.txt"))];
  const code = [...sources, "web/style.css"].map(text).join("\n");
  const { dependencies, devDependencies } = manifestOf(".");
  const isUsed = (name) => [`"${name}"`, `"${name}/`, `node_modules/${name}/`].some((use) => code.includes(use));
  const names = new Set(Object.keys({ ...dependencies, ...devDependencies }).filter(isUsed));
  // Vite adds a few lines of its own to the page, and none of its dependencies'.
  const vite = text("node_modules/vite/LICENSE.md").split("# Licenses of bundled dependencies")[0].trim();
  names.delete("vite");
  const sections = [["vite", vite]];
  for (const name of names) {
    const folder = join("node_modules", name);
    const manifest = manifestOf(folder);
    for (const dependency of Object.keys(manifest.dependencies ?? {})) {
      if (!dependency.startsWith("@types/")) names.add(dependency);
    }
    // The Mozilla Public License asks that users be told where the source is.
    const source = manifest.license === "MPL-2.0" ? ` (source: ${manifest.repository.url.replace(/^git\+/, "")})` : "";
    sections.push([`${name} ${manifest.version}${source}`, licencesIn(folder)]);
  }
  return sections;
}

/** Every WebAssembly module holds parts of Emscripten's runtime and of its C and C++ libraries. */
function emscriptenRuntime() {
  const root = execFileSync("em-config", ["EMSCRIPTEN_ROOT"], { encoding: "utf8" }).trim();
  const inDebian = "/usr/share/doc/emscripten";
  return [
    ["musl", licencesIn(join(root, "system/lib/libc/musl"))],
    ["Emscripten, with libc++", licencesIn(existsSync(join(root, "LICENSE")) ? root : inDebian)],
  ];
}

function modelCredits() {
  const cards = filesIn("models").filter((file) => file.endsWith(".md"));
  const sections = cards.map((card) => {
    const rows = [...text(card).matchAll(/^\| (Data|Licence) \| (.*) \|$/gm)];
    if (rows.length !== 2) throw new Error(`${card} needs a row for Data and one for Licence`);
    return [`Training data of ${card.replace(/md$/, "json")}`, rows.map((row) => `${row[1]}: ${row[2]}`).join("\n\n")];
  });
  const addresses = ["3.0", "4.0"].map(
    (number) => `CC BY ${number}: https://creativecommons.org/licenses/by/${number}/`,
  );
  return [...sections, ["Licences of the training data", addresses.join("\n")]];
}

const contents = {
  site: () => [...libraries("wasm"), ...npmPackages(), ...modelCredits(), ...emscriptenRuntime()],
  cli: () => [...libraries("native", ["googletest", "imgui"]), ...modelCredits()],
}[process.argv[2]];
if (!contents) throw new Error("Usage: licences.mjs site|cli");

const rule = "=".repeat(80);
const sections = contents();
console.log("Cantoscope includes this third-party work, under the terms that follow.\n");
console.log(sections.map(([title]) => `- ${title}`).join("\n"));
for (const [title, body] of sections) console.log(`\n${rule}\n${title}\n${rule}\n\n${body}`);
