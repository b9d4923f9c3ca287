// Opens the site in the machine's own Chromium, with a WAV file for a microphone.
import { type Browser, type BrowserContext, test as base, chromium, expect } from "@playwright/test";
import { findBrowser } from "./find_browser";
import { limitFrameRate } from "./frame_rate";
import { installProbes } from "./probes";
import { type Site, serveSite } from "./site_server";
import { Studio } from "./studio";

interface Visit {
  /** The path of a WAV, which Chromium repeats for ever. */
  microphone?: string;
  refuseMicrophone?: boolean;
  /** Runs in the page before the app. */
  prepare?: () => void;
  flags?: string[];
  pixelRatio?: number;
  /** A touch screen of 390 by 780. */
  phone?: boolean;
  /** Opened in place of the site's front page. */
  url?: string;
  /** Off unless asked for, since it fetches the whole site in the background. */
  serviceWorker?: boolean;
  /** The starts of other addresses that the page may ask for, and whose refusals it may log. */
  reaches?: string[];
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

function launch(options: Visit): Promise<Browser> {
  // The shell is the same engine without the browser's own window, which costs a second on each visit.
  const executablePath = findBrowser("CHROMIUM", ["chromium-headless-shell", "chromium"]);
  return chromium.launch({ executablePath, args: flagsFor(options) });
}

interface TestFixtures {
  site: Site;
  visit: (options?: Visit) => Promise<Studio>;
}

/**
 * Each visit is a fresh profile. Every test also fails on an uncaught error, a logged one (such as a breach of the
 * Content-Security-Policy), or a request that leaves the site.
 */
export const test = base.extend<TestFixtures, { plainBrowser: Browser }>({
  // Starting a browser takes seconds, so the visits that need no flags of their own share one.
  plainBrowser: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's dependencies from this pattern.
    async ({}, use) => {
      const browser = await launch({});
      await use(browser);
      await browser.close();
    },
    { scope: "worker" },
  ],
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's dependencies from this pattern.
  site: async ({}, use) => {
    const site = await serveSite();
    await use(site);
    site.close();
  },
  visit: async ({ site, plainBrowser }, use) => {
    const faults: string[] = [];
    const opened: (Browser | BrowserContext)[] = [];
    await use(async (options = {}) => {
      const plain = flagsFor(options).join() === flagsFor({}).join();
      const browser = plain ? plainBrowser : await launch(options);
      const context = await browser.newContext({
        viewport: options.phone ? { width: 390, height: 780 } : { width: 800, height: 500 },
        hasTouch: options.phone,
        deviceScaleFactor: options.pixelRatio ?? 1,
        serviceWorkers: options.serviceWorker ? "allow" : "block",
      });
      opened.push(plain ? context : browser);
      const mayReach = (url: string) => options.reaches?.some((start) => url.startsWith(start));
      context.on("weberror", (error) => faults.push(error.error().message));
      context.on("console", (message) => {
        const refusal = message.text().startsWith("Failed to load resource") && mayReach(message.location().url);
        if (message.type() === "error" && !refusal) faults.push(message.text());
      });
      context.on("request", (request) => {
        const url = request.url();
        if (!url.startsWith(site.url) && !url.startsWith("blob:") && !mayReach(url)) faults.push(url);
      });
      await context.addInitScript(limitFrameRate);
      const page = await context.newPage();
      await page.addInitScript(installProbes);
      if (options.prepare) await page.addInitScript(options.prepare);
      await page.goto(options.url ?? site.url);
      return new Studio(page);
    });
    for (const item of opened) await item.close();
    expect(faults).toEqual([]);
  },
});
