// Runs the benchmarks (`make bench`), one at a time. They print figures, and fail only if they cannot measure.
import { defineConfig } from "@playwright/test";

export default defineConfig({
  testMatch: "*.bench.ts",
  outputDir: "../../build/bench-results",
  reporter: "list",
  workers: 1,
  timeout: 20 * 60_000,
  expect: { timeout: 60_000 },
});
