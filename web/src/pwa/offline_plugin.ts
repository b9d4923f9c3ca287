// Runs in the build: once Vite has written the site, bundles the service worker with the list of the site's files.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join, resolve, sep } from "node:path";
import { build, type Plugin, type ResolvedConfig } from "vite";

function listFiles(folder: string) {
  const paths = readdirSync(folder, { recursive: true, encoding: "utf8" }).sort();
  return paths
    .filter((path) => statSync(join(folder, path)).isFile())
    .map((path) => {
      const url = path.replaceAll(sep, "/");
      const hash = createHash("sha256").update(readFileSync(join(folder, path)));
      const digest = hash.digest();
      // Vite has already put a hash in the names of assets.
      const revision = url.startsWith("assets/") ? null : digest.toString("hex");
      return { url, revision, integrity: `sha256-${digest.toString("base64")}` };
    });
}

export function offlinePlugin(): Plugin {
  let config: ResolvedConfig;
  return {
    name: "cantoscope-offline",
    apply: "build",
    configResolved(resolved) {
      config = resolved;
    },
    async writeBundle() {
      const outDir = resolve(config.root, config.build.outDir);
      const entry = join(config.root, "src/pwa/service_worker.ts");
      await build({
        configFile: false,
        publicDir: false,
        logLevel: "warn",
        define: { siteFiles: JSON.stringify(listFiles(outDir)), "process.env.NODE_ENV": '"production"' },
        build: {
          outDir,
          emptyOutDir: false,
          target: config.build.target,
          lib: { entry, formats: ["iife"], name: "serviceWorker", fileName: () => "sw.js" },
        },
      });
    },
  };
}
