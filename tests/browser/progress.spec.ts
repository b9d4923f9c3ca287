// A first visit's hints, the range test, and the Progress page.
import { expect } from "@playwright/test";
import { sing } from "../support/cli";
import { test } from "./fixtures";
import { closeDialog, copied } from "./sharing";
import type { Studio } from "./studio";
import { news } from "./takes";

async function save(studio: Studio, seconds: number): Promise<void> {
  await studio.expectTake(seconds);
  await studio.press("Save to library");
  await expect(studio.button("Save to library")).toBeHidden();
}

test("one press gives a live picture and hints, and the range test finds what was sung", async ({ visit }) => {
  const microphone = sing("range.wav", "D4:chest:a:0.9 A3:chest:a:0.9 A4:head:a:0.9 rest:0.3");
  const studio = await visit({ microphone });
  await studio.press("Start singing");
  await expect(studio.note).toHaveText(/^[AD][34]/);
  for (const words of [/The line/, /overtones/]) {
    await expect(studio.readOut("Hint")).toHaveText(words);
    await studio.press("Next hint");
  }
  await studio.press("Got it");
  await studio.press("Stop");
  await studio.press("Test my range");
  await studio.press("Start the test");
  await studio.press("That is my lowest");
  await expect(studio.readOut("Notes held")).toHaveText("A3 to A4");
  await studio.press("That is my highest");
  await expect(studio.readOut("Range test")).toHaveText(/Your range is A3 to A4/);
  await studio.press("Takes");
  await expect(studio.page.getByRole("dialog")).toContainText("Range test");

  await studio.page.reload();
  await studio.press("More");
  await studio.press("Find my range");
  await expect(studio.readOut("Highest note")).toHaveText("A4");
  await studio.press("Close");
  await studio.press("Record");
  await expect(studio.button("Stop")).toBeVisible();
  await expect(studio.readOut("Hint")).toBeHidden();
});

test("progress finds the passaggio, keeps its digests, and counts no demo or received take", async ({ visit }) => {
  const scale = "A3:chest B3:chest C#4:chest D4:chest F#4:head G#4:head A4:head B4:head".replace(
    /(chest|head)/g,
    "$1:a:1",
  );
  const sender = await visit();
  await sender.pick(sing("other.wav", "C3:chest:a:1"));
  await sender.expectTake(1);
  await sender.press("Share");
  const url = await copied(sender, "Copy link");
  await sender.page.close();

  const studio = await visit({ url });
  const { page } = studio;
  await save(studio, 1);
  await studio.press("More");
  await studio.press("Try the demo");
  await expect(studio.readOut("Hint")).toBeVisible();
  await studio.press("Save to library");
  await expect(studio.button("Save to library")).toBeHidden();
  await studio.pick(sing("scale.wav", scale));
  await save(studio, 8);
  const expectProgress = async () => {
    await studio.option("View: Progress").click();
    await expect(studio.readOut("Voice map summary")).toHaveText(/between D4 and F#4/);
    await expect(page.getByRole("progressbar")).toBeHidden();
    await expect(studio.readOut("Takes counted")).toHaveText("1 take");
  };
  await expectProgress();
  await expect(page.getByRole("img", { name: /A3 to D4: chest\. F#4 to B4: head/ })).toBeVisible();
  await studio.option("Chart: Range").click();
  await expect(studio.readOut("Range summary")).toHaveText(/A3 to B4; a trend needs 4 weeks/);

  // Without a worker nothing can be analysed, so this must come from the cache.
  await page.addInitScript(() => Reflect.deleteProperty(Worker.prototype, "postMessage"));
  await page.goto(url.split("#")[0] ?? "");
  await expectProgress();
  await studio.press("Takes");
  await studio.press("Delete scale.wav");
  await expect(news(studio, /Deleted/)).toBeVisible();
  await closeDialog(studio);
  await expect(studio.readOut("Takes counted")).toHaveText("0 takes");
  await studio.expectIdle();
});
