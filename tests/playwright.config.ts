// Runs the tests that need the built site, the WebAssembly modules and the CLI (`make build`).
import { defineConfig } from "@playwright/test";

export default defineConfig({
  testMatch: "**/*.spec.ts",
  outputDir: "../build/test-results",
  reporter: "list",
  forbidOnly: true,
  // One browser drawing in software already fills two cores. The limits are generous for the same reason.
  workers: 1,
  timeout: 90_000,
  expect: { timeout: 30_000 },
});
