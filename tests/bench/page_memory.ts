// The memory of a page's process, workers and WebAssembly included, as Linux counts it.
import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";

export interface PageMemory {
  /** Its own megabytes, as the browser's task manager counts them. */
  now(): number;
  /** The most since the process started. */
  peak(): number;
  /** What is resident besides, nearly all of it the browser's program, which every tab shares. */
  shared(): number;
}

/** The page must be the only one in its browser. */
export async function memoryOf(page: Page): Promise<PageMemory> {
  const session = await page.context().browser()?.newBrowserCDPSession();
  const { processInfo = [] } = (await session?.send("SystemInfo.getProcessInfo")) ?? {};
  const [busiest] = processInfo.filter(({ type }) => type === "renderer").sort((a, b) => b.cpuTime - a.cpuTime);
  const field = (name: string) => {
    const status = readFileSync(`/proc/${busiest?.id}/status`, "utf8");
    return (Number(status.match(new RegExp(`${name}:\\s+(\\d+) kB`))?.[1]) * 1024) / 1e6;
  };
  const shared = () => field("RssFile") + field("RssShmem");
  return { now: () => field("RssAnon"), peak: () => field("VmHWM") - shared(), shared };
}
