// Checks what is on screen for anyone's use: axe-core's rules, and targets that a finger can hit and a voice can name.
import { expect, type Page } from "@playwright/test";
import axe from "axe-core";

const screens = [
  { width: 1280, height: 720 },
  { width: 780, height: 360 },
  { width: 320, height: 568 },
  { width: 390, height: 780 },
];

/** Runs in the page. */
async function seriousFindings(): Promise<string[]> {
  const engine = Reflect.get(window, "axe") as typeof axe;
  const { violations } = await engine.run({ preload: false, resultTypes: ["violations"] });
  return violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 160)}`));
}

/** Runs in the page. */
function faultsOfTargets(): string[] {
  const front = [...document.querySelectorAll("dialog[open]")].at(-1) ?? document;
  const targets = [...front.querySelectorAll<HTMLInputElement>("button, input, select, textarea, summary, a[href]")]
    .filter((element) => element.checkVisibility())
    .map((element) => {
      const label = element.labels?.[0];
      // A box is ticked by a press anywhere on its label.
      const face = (/radio|checkbox/.test(element.type) && label) || element;
      const name = element.ariaLabel ?? (label ?? element).textContent?.trim() ?? "";
      return { element, name, box: face.getBoundingClientRect() };
    });

  const faults: string[] = [];
  for (const [index, { element, name, box }] of targets.entries()) {
    if (Math.min(box.width, box.height) < 43.9) faults.push(`"${name}" measures ${box.width} by ${box.height}`);
    const scrolls = element.closest("dialog, [role=dialog]");
    if (
      box.left < -0.5 ||
      box.right > innerWidth + 0.5 ||
      (!scrolls && (box.top < -0.5 || box.bottom > innerHeight + 0.5))
    )
      faults.push(`"${name}" leaves the screen`);
    for (const other of targets.slice(0, index)) {
      // A notice may offer what a dialog under it does too.
      if (other.name === name && !element.closest(".notices")) faults.push(`"${name}" names two controls`);
      const across = Math.min(box.right, other.box.right) - Math.max(box.left, other.box.left);
      const upright = Math.min(box.bottom, other.box.bottom) - Math.max(box.top, other.box.top);
      // Plain DOM may scroll under its own header, and its notices float on purpose.
      const onCanvas = element.closest("#controls") && other.element.closest("#controls");
      // The welcome card stands in front of the plot's keys.
      if (onCanvas && other.name !== "Keyboard" && across > 1 && upright > 1)
        faults.push(`"${name}" overlaps "${other.name}"`);
    }
  }
  return faults;
}

/**
 * Faults fail the test without ending it. The window is left as an upright phone's.
 * With SCREENSHOTS set to a folder, a picture of each size goes there.
 */
export async function audit(page: Page, view: string): Promise<void> {
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(axe.source);
  const faults: string[] = [];
  for (const screen of screens) {
    const size = `${screen.width}x${screen.height}`;
    await page.setViewportSize(screen);
    await page.waitForFunction((width) => document.querySelector("canvas")?.width === width, screen.width);
    const found = await page.evaluate(faultsOfTargets);
    // The smaller screens only leave controls out.
    if (screen === screens[0]) found.push(...(await page.evaluate(seriousFindings)));
    faults.push(...found.map((fault) => `${size}: ${fault}`));
    if (process.env.SCREENSHOTS) await page.screenshot({ path: `${process.env.SCREENSHOTS}/${view} ${size}.png` });
  }
  expect.soft(faults, view).toEqual([]);
}
