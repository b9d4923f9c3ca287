// The memory of a page's process, workers and WebAssembly included, as Linux counts it.
import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";

export interface PageMemory {
  /** Megabytes that are resident, shared libraries included. */
  now(): number;
  /** The most since the process started. */
  peak(): number;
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
  return { now: () => field("VmRSS"), peak: () => field("VmHWM") };
}
