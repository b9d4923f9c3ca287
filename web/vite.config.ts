// Bundles the page, and the WebAssembly that `make wasm` built, into build/site/.
import { fileURLToPath } from "node:url";
import { defineConfig } from "vite";
import { offlinePlugin } from "./src/pwa/offline_plugin";

export default defineConfig({
  // Relative addresses, so that the site works under any path.
  base: "./",
  appType: "mpa",
  plugins: [offlinePlugin()],
  resolve: { alias: { "@wasm": fileURLToPath(new URL("../build/wasm/site", import.meta.url)) } },
  build: {
    outDir: "../build/site",
    emptyOutDir: true,
    // A strict Content-Security-Policy refuses data: addresses.
    assetsInlineLimit: 0,
    modulePreload: false,
    target: ["chrome91", "firefox100", "safari15"],
  },
  preview: { host: "localhost", port: Number(process.env.PORT ?? 8080) },
});
