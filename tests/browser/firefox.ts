// The machine's own Firefox, with a screen of its own for WebGL, and a sound server for a microphone and speakers.
import { type ChildProcess, execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect } from "@playwright/test";
import puppeteer, { type Browser } from "puppeteer-core";
import { findBrowser } from "./find_browser";
import { test as base } from "./fixtures";

const preferences = {
  "media.navigator.permission.disabled": true,
  "webgl.force-enabled": true,
  // Firefox's own services stay out of reach. The site has a number for an address.
  "network.dns.disabled": true,
};

/** What is played into `mouth` comes out of the default microphone. */
const soundModules = [
  "module-null-sink sink_name=mouth rate=48000",
  "module-null-sink sink_name=speakers rate=48000",
  "module-remap-source master=mouth.monitor source_name=microphone",
];

interface Firefox {
  browser: Browser;
  /** Plays a WAV into the microphone, and resolves at its end. */
  sing(path: string): Promise<unknown>;
}

export const test = base.extend<{ firefox: Firefox }>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's dependencies from this pattern.
  firefox: async ({}, use) => {
    const home = mkdtempSync(join(tmpdir(), "cantoscope-firefox-"));
    const socket = join(home, "socket");
    const env = { PATH: process.env.PATH, HOME: home, XDG_RUNTIME_DIR: home, PULSE_SERVER: `unix:${socket}` };
    const children: ChildProcess[] = [];
    const start = (command: string, ...args: string[]) => {
      const child = spawn(command, args, { env, stdio: ["ignore", "pipe", "ignore"] });
      children.push(child);
      return child;
    };
    let browser: Browser | undefined;
    try {
      const modules = [...soundModules, `module-native-protocol-unix socket=${socket}`];
      start("pulseaudio", "-n", "--exit-idle-time=-1", ...modules.map((module) => `--load=${module}`));
      const [display] = await once(start("Xvfb", "-displayfd", "1", "-nolisten", "tcp").stdout, "data");
      await expect.poll(() => existsSync(socket), { intervals: [50] }).toBe(true);
      execFileSync("pactl", ["set-default-sink", "speakers"], { env });
      execFileSync("pactl", ["set-default-source", "microphone"], { env });
      browser = await puppeteer.launch({
        browser: "firefox",
        executablePath: findBrowser("FIREFOX", ["firefox-esr", "firefox"]),
        extraPrefsFirefox: preferences,
        defaultViewport: { width: 800, height: 500 },
        headless: false,
        env: { ...env, DISPLAY: `:${Number(String(display))}` },
      });
      await use({
        browser,
        sing: (path) => once(start("paplay", "--device=mouth", "--latency-msec=200", path), "close"),
      });
    } finally {
      await browser?.close();
      await Promise.all(children.map((child) => child.kill() && once(child, "close")));
      rmSync(home, { recursive: true, force: true });
    }
  },
});
