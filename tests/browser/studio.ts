// The page as a user meets it: by the roles and names of its controls.
import { expect, type Locator, type Page } from "@playwright/test";

export class Studio {
  readonly note: Locator;
  readonly register: Locator;
  readonly pointerReading: Locator;
  readonly slider: Locator;
  readonly plot: Locator;

  constructor(readonly page: Page) {
    this.note = page.getByLabel("Current note");
    this.register = page.getByLabel("Current register");
    this.pointerReading = page.getByLabel("Pointer reading");
    this.slider = page.getByRole("slider", { name: "Playback position" });
    this.plot = page.getByRole("img", { name: /spectrogram/i });
  }

  button(name: string): Locator {
    return this.page.getByRole("button", { name, exact: true });
  }

  press(name: string): Promise<void> {
    return this.button(name).click();
  }

  /** `name` is a choice and one of its options, as in "View: Voice". */
  option(name: string): Locator {
    return this.page.getByRole("radio", { name, exact: true });
  }

  readOut(name: string): Locator {
    return this.page.getByRole("status", { name, exact: true });
  }

  expectMessage(words: RegExp): Promise<void> {
    return expect(this.page.getByRole("alert").filter({ hasText: words })).toBeVisible();
  }

  /** Closes the notice with these words. Others may be up beside it, for as long as they take to read. */
  dismiss(words: RegExp): Promise<void> {
    const notice = this.page.locator(".notices > *").filter({ hasText: words });
    return notice.getByRole("button", { name: "Dismiss" }).click();
  }

  /** Seconds. */
  async position(): Promise<number> {
    return Number(await this.slider.inputValue());
  }

  async duration(): Promise<number> {
    return Number(await this.slider.getAttribute("max"));
  }

  async pick(path: string): Promise<void> {
    const [chooser] = await Promise.all([this.page.waitForEvent("filechooser"), this.press("Open file")]);
    await chooser.setFiles(path);
  }

  /** Waits until a take of this many seconds is ready to play. */
  async expectTake(seconds: number): Promise<void> {
    await expect.poll(() => this.duration()).toBeCloseTo(seconds, 1);
    await expect(this.button("Play")).toBeEnabled();
  }

  /** Drags a real file in from outside the browser. */
  async drop(path: string): Promise<void> {
    // Unlike a click, a drop does not wait for the app to start.
    await expect(this.button("Open file")).toBeEnabled();
    const session = await this.page.context().newCDPSession(this.page);
    const data = { items: [], files: [path], dragOperationsMask: 1 };
    for (const type of ["dragEnter", "dragOver", "drop"] as const) {
      await session.send("Input.dispatchDragEvent", { type, x: 300, y: 200, data });
    }
  }

  /** The point at this share of an element's width, half-way down. */
  async pointIn(element: Locator, share: number): Promise<[x: number, y: number]> {
    const box = await element.boundingBox();
    if (!box) throw new Error("The element is not on screen");
    return [box.x + share * box.width, box.y + box.height / 2];
  }

  async drag(element: Locator, fromShare: number, toShare: number): Promise<void> {
    const { mouse } = this.page;
    await mouse.move(...(await this.pointIn(element, fromShare)));
    await mouse.down();
    await mouse.move(...(await this.pointIn(element, toShare)), { steps: 3 });
    await mouse.up();
  }

  async tabTo(element: Locator): Promise<void> {
    const pressTab = async () => {
      await this.page.keyboard.press("Tab");
      return element.evaluate((target) => target === document.activeElement);
    };
    await expect.poll(pressTab, { intervals: [0] }).toBe(true);
  }

  /** Moves the cursor as assistive technology does. */
  seek(seconds: number): Promise<void> {
    return this.slider.fill(String(seconds));
  }

  /** Waits for a moment at which both read-outs say this. */
  async expectReading(note: string, register: string): Promise<void> {
    const readOuts = this.note.or(this.register);
    await expect
      .poll(async () => (await readOuts.allTextContents()).sort(), { intervals: [50] })
      .toEqual([expect.stringMatching(`^${note}`), register]);
  }

  /** Waits until no frame is drawn, no audio device runs and the microphone is released. */
  async expectIdle(): Promise<void> {
    const activity = async () => {
      const before = probes.frames;
      await new Promise((resolve) => setTimeout(resolve, 700));
      return {
        frames: probes.frames - before,
        runningContexts: probes.contexts.filter(({ state }) => state === "running").length,
        openMicrophones: probes.tracks.filter(({ readyState }) => readyState === "live").length,
      };
    };
    await expect
      .poll(() => this.page.evaluate(activity))
      .toEqual({ frames: 0, runningContexts: 0, openMicrophones: 0 });
  }
}
