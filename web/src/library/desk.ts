// What the library's parts and dialogs work with: the store, the take on screen, and the ways to replace it.
import type { App } from "../app";
import { ArchiveError, detailsOf, type TakeDocument } from "../archive/archive";
import { storageProblem } from "../storage/database";
import type { TakeController } from "../takes/take_controller";
import { storageCauses, titleOf } from "./details";
import { Lesson } from "./lesson";
import { ShownTake } from "./shown_take";
import type { TakeStore } from "./take_store";
import { Notices } from "./views/notices";

/** Follows "because". */
export function causeOf(error: unknown): string {
  return error instanceof ArchiveError ? error.message : storageCauses[storageProblem(error)];
}

export class Desk {
  readonly notices = new Notices();
  readonly lesson: Lesson;
  shown: ShownTake | null = null;
  /** Set while the browser is ready to install the app. */
  install: (() => void) | null = null;
  share: () => void = () => {};
  pasteLink: () => void = () => {};

  constructor(
    readonly app: App,
    readonly takes: TakeController,
    readonly store: TakeStore,
    readonly canvas: HTMLCanvasElement,
  ) {
    this.lesson = new Lesson(store.database);
    store.onChange(() => this.shown?.sync());
    takes.onRefined = (pcm, accompanied) => {
      const { shown } = this;
      if (shown?.pcm !== pcm || shown.senderAnalysis || shown.details.accompanied === accompanied) return;
      if (shown.saved) shown.edit(() => ({ accompanied })).catch(() => {});
      else shown.details = { ...shown.details, accompanied };
    };
  }

  show(take: ShownTake): void {
    this.shown = take;
    take.onChange = () => this.shown === take && take.show(this.app.send);
    take.onChange();
  }

  /** `id` is its place in the library, if it has one. False if it did not reach the screen. */
  async open(take: TakeDocument, id: string | null): Promise<boolean> {
    const pcm = await this.takes.load({ ...take, title: titleOf(take) });
    if (!pcm) return false;
    this.show(new ShownTake(this.store, pcm, detailsOf(take), id, take.analysis));
    if (id) await this.shown?.sync();
    return true;
  }

  /** A take of the library, without showing it. Null if it is gone. */
  async stored(id: string): Promise<ShownTake | null> {
    const take = await this.store.read(id);
    return take && ShownTake.of(this.store, take, id);
  }

  openStored(id: string): Promise<void> {
    return this.attempt("The take could not be opened", async () => {
      const take = await this.store.read(id);
      if (take) await this.open(take, id);
      else this.notices.warn("That take is no longer in the library.");
    });
  }

  /** With the analysis that is on screen, and a title even if it was given none. */
  async documentOf(take: ShownTake): Promise<TakeDocument> {
    const analysis = await this.takes.analysisOf(take.pcm);
    const accompanied = analysis ? this.takes.accompanied : take.details.accompanied;
    return { ...take.document, title: titleOf(take.details), accompanied, analysis: analysis ?? take.senderAnalysis };
  }

  /** Never rejects: if `work` fails, the user reads `failure` with the cause. */
  async attempt(failure: string, work: () => Promise<unknown>): Promise<void> {
    try {
      await work();
    } catch (error) {
      this.notices.warn(`${failure}, because ${causeOf(error)}.`);
    }
  }
}
