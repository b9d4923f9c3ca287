// Opens the site in the machine's own Chromium, with a WAV file for a microphone.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { type Browser, test as base, chromium, expect } from "@playwright/test";
import { installProbes } from "./probes";
import { serveSite } from "./site_server";
import { Studio } from "./studio";

interface Visit {
  /** The path of a WAV, which Chromium repeats for ever. */
  microphone?: string;
  refuseMicrophone?: boolean;
  /** Runs in the page before the app. */
  prepare?: () => void;
  flags?: string[];
  pixelRatio?: number;
}

function findChromium(): string {
  const onPath = (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, "chromium"));
  const path = process.env.CHROMIUM || onPath.find(existsSync);
  if (!path) throw new Error("Install Chromium, or set CHROMIUM to the path of Chromium or Chrome.");
  return path;
}

function flagsFor({ microphone, refuseMicrophone, flags = [] }: Visit): string[] {
  return [
    "--use-angle=swiftshader",
    "--enable-unsafe-swiftshader",
    `--use-fake-ui-for-media-stream${refuseMicrophone ? "=deny" : ""}`,
    "--use-fake-device-for-media-stream",
    ...(microphone ? [`--use-file-for-fake-audio-capture=${microphone}`] : []),
    ...flags,
  ];
}

/** Every test also fails on an uncaught error, a logged one, or a request that leaves the site. */
export const test = base.extend<{ visit: (options?: Visit) => Promise<Studio> }>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's dependencies from this pattern.
  visit: async ({}, use) => {
    const site = await serveSite();
    const faults: string[] = [];
    let browser: Browser | undefined;
    await use(async (options = {}) => {
      browser = await chromium.launch({ executablePath: findChromium(), args: flagsFor(options) });
      const viewport = { width: 800, height: 500 };
      const page = await browser.newPage({ viewport, deviceScaleFactor: options.pixelRatio ?? 1 });
      page.on("pageerror", (error) => faults.push(error.message));
      page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
      page.on("request", (request) => request.url().startsWith(site.url) || faults.push(request.url()));
      await page.addInitScript(installProbes);
      if (options.prepare) await page.addInitScript(options.prepare);
      await page.goto(site.url);
      return new Studio(page);
    });
    await browser?.close();
    site.close();
    expect(faults).toEqual([]);
  },
});
