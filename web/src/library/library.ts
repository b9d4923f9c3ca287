// The library as the rest of the page meets it: the app's buttons, files that arrive, and the host for sharing.
import type { App } from "../app";
import { ArchiveError, decodeTakeFile, kindOfFile, type TakeDocument } from "../archive/archive";
import type { LibraryRequest, Span } from "../bridge";
import type { Database } from "../storage/database";
import type { TakeController } from "../takes/take_controller";
import { restore } from "./backup";
import { causeOf, Desk } from "./desk";
import { clockText, detailsOfFile, newDetails, titleOf } from "./details";
import type { Host } from "./host";
import { askToPersist } from "./persistence";
import { recordTake } from "./recording";
import { ShownTake } from "./shown_take";
import { TakeStore } from "./take_store";
import { tidy } from "./tidy";
import { showComments } from "./views/comments_dialog";
import { closeDialogs } from "./views/dialog";
import { showEditor } from "./views/edit_dialog";
import { showTakes } from "./views/takes_dialog";
import "./views/library.css";

export class Library implements Host {
  readonly desk: Desk;
  private recordings = 0;
  private readonly recordingListeners: ((recording: boolean) => void)[] = [];
  /** As it was when one of the library's buttons was last pressed. Dialogs are modal, so it holds while one is open. */
  private selected: { take: ShownTake | null; span: Span | null } | null = null;

  constructor(app: App, takes: TakeController, database: Database, canvas: HTMLCanvasElement) {
    this.desk = new Desk(app, takes, new TakeStore(database), canvas);
    database.onBlocked = () =>
      this.notify("The library is waiting for an older Cantoscope in another tab. Close that tab, or end its take.");
  }

  /** Call once at the start. A failure of storage has been told by then. */
  async tidy(): Promise<void> {
    await this.desk.lesson.restore();
    for (const take of await tidy(this.desk.store).catch(() => [])) {
      const kept = clockText((take.length ?? 0) / take.sampleRate);
      this.desk.notices.tell(`“${titleOf(take)}” was interrupted. Its first ${kept} is safe under Takes.`, {
        label: "Open it",
        run: () => this.desk.openStored(take.id),
      });
    }
  }

  async startRecording(): Promise<void> {
    this.countRecording(+1);
    await recordTake(this.desk).finally(() => this.countRecording(-1));
  }

  answer(request: LibraryRequest): unknown {
    const { desk } = this;
    const { shown } = desk;
    this.selected = { take: shown, span: request.selection };
    switch (request.action) {
      case "takes":
        return showTakes(desk, request);
      case "pasteLink":
        return desk.pasteLink();
      case "share":
        return desk.share();
      case "comments":
        return shown && showComments(desk, shown, request);
      case "edit":
        return shown && showEditor(desk, shown, request);
      case "save":
        return shown && this.save(shown);
    }
  }

  /** Never rejects. */
  async annotate({ name, text, title }: { name: string; text: string; title: string }): Promise<void> {
    // The app may ask as it hears that a recording has started, just before that take is the one on the desk.
    await Promise.resolve();
    const { desk } = this;
    const { shown } = desk;
    await shown?.annotate(name, text, title).catch((error) => {
      // A take that is not being stored has said so already.
      if (!(error instanceof ArchiveError) && (!shown.saved || this.isRecording())) return;
      this.notify(`What was noted about this take could not be saved with it, because ${causeOf(error)}.`);
    });
  }

  openDemo(): Promise<void> {
    return this.openSound("demo");
  }

  async openFile(file: File): Promise<void> {
    const { desk } = this;
    // The decoder has the better words for a file that cannot be read.
    const kind = await kindOfFile(file).catch(() => null);
    if (kind === "backup") return restore(desk, file);
    if (!kind) return this.openSound(file);
    await desk.attempt(`“${file.name}” could not be opened`, async () =>
      this.openShared(await desk.notices.during("Opening the file…", () => decodeTakeFile(file))),
    );
  }

  async openShared(take: TakeDocument): Promise<void> {
    closeDialogs();
    this.desk.notices.clearPassing();
    await this.desk.open(take, null);
  }

  openExercise(text: string): void {
    closeDialogs();
    this.desk.app.send({ type: "exerciseLink", text });
  }

  async currentTake(): Promise<TakeDocument | null> {
    const { shown } = this.desk;
    return shown?.pcm.length && !this.desk.takes.recording ? this.desk.documentOf(shown) : null;
  }

  selection(): Span | null {
    return this.selected?.take === this.desk.shown ? this.selected.span : null;
  }

  isRecording(): boolean {
    return this.recordings > 0;
  }

  onRecordingChange(listener: (recording: boolean) => void): void {
    this.recordingListeners.push(listener);
  }

  notify(sentence: string): void {
    this.desk.notices.warn(sentence);
  }

  onShare(listener: () => void): void {
    this.desk.share = listener;
  }

  onPasteLink(listener: () => void): void {
    this.desk.pasteLink = listener;
  }

  offerInstall(install: (() => void) | null): void {
    this.desk.install = install;
  }

  private async openSound(source: File | "demo"): Promise<void> {
    const { takes, store, notices } = this.desk;
    closeDialogs();
    notices.clearPassing();
    const pcm = await takes.load(source);
    if (!pcm) return;
    const details =
      source === "demo"
        ? { ...newDetails("Demo: a synthesised voice", Date.now(), takes.accompanied), annotations: { demo: "1" } }
        : detailsOfFile(source, takes.accompanied);
    this.desk.show(new ShownTake(store, pcm, details, null));
  }

  private save(take: ShownTake): Promise<void> {
    const { desk } = this;
    return desk.attempt("The take could not be saved", async () => {
      const twin = await desk.notices.during("Saving…", () => take.save());
      desk.notices.tell(twin ? `The library has this take already, as “${twin}”.` : "Saved under Takes.");
      void askToPersist(desk);
    });
  }

  private countRecording(change: number): void {
    const before = this.isRecording();
    this.recordings += change;
    if (this.isRecording() !== before) for (const listener of this.recordingListeners) listener(!before);
  }
}
