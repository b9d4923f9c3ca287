// Runs the tests that need the built site, the WebAssembly modules and the CLI (`make build`).
import { defineConfig } from "@playwright/test";

export default defineConfig({
  testMatch: "**/*.spec.ts",
  outputDir: "../build/test-results",
  reporter: "list",
  forbidOnly: true,
  // Tests spend much of their time waiting for sound in real time, so there are more workers than two cores.
  workers: 3,
  // Generous, as the browsers draw in software.
  timeout: 90_000,
  expect: { timeout: 30_000 },
});
