// The page as a user meets it: by the roles and names of its controls.
import { expect, type Locator, type Page } from "@playwright/test";

export class Studio {
  readonly note: Locator;
  readonly register: Locator;
  readonly pointerReading: Locator;
  readonly slider: Locator;

  constructor(readonly page: Page) {
    this.note = page.getByLabel("Current note");
    this.register = page.getByLabel("Current register");
    this.pointerReading = page.getByLabel("Pointer reading");
    this.slider = page.getByRole("slider", { name: "Playback position" });
  }

  button(name: string): Locator {
    return this.page.getByRole("button", { name, exact: true });
  }

  press(name: string): Promise<void> {
    return this.button(name).click();
  }

  expectMessage(words: RegExp): Promise<void> {
    return expect(this.page.getByRole("alert").filter({ hasText: words })).toBeVisible();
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
}
