// The take on screen, with what is written about it, and its place in the library.
import type { Send } from "../app";
import { detailsOf, soundOf, type TakeDetails, type TakeDocument } from "../archive/archive";
import type { Pcm } from "../audio/pcm";
import { mergeAnnotations, withAnnotation } from "./annotations";
import { inOrder, mergeComments, newId, titleOf } from "./details";
import { whileAdding } from "./locks";
import type { TakeStore } from "./take_store";

export type Edit = (details: TakeDetails) => Partial<TakeDetails>;

export class ShownTake {
  /** Whether the library holds all of it. */
  saved: boolean;
  id: string;
  onChange: () => void = () => {};
  /** For a take that is being sung, resolves once the library has its record. */
  begun: Promise<void> = Promise.resolve();

  private unsavedEdits = false;
  /** By name: those that the library does not hold yet, so that catching up with it must not undo them. */
  private readonly unsavedAnnotations = new Map<string, Edit>();
  private queue: Promise<unknown> = Promise.resolve();

  /** `id` is its place in the library, if it has one. `senderAnalysis` is kept with it. */
  constructor(
    private readonly store: TakeStore,
    readonly pcm: Pcm,
    public details: TakeDetails,
    id: string | null,
    readonly senderAnalysis: Uint8Array | null = null,
  ) {
    this.id = id ?? newId();
    this.saved = id !== null;
  }

  static of(store: TakeStore, take: TakeDocument, id: string | null): ShownTake {
    return new ShownTake(store, soundOf(take), detailsOf(take), id, take.analysis);
  }

  get document(): TakeDocument {
    const { details, pcm, senderAnalysis } = this;
    return { ...details, sampleRate: pcm.sampleRate, audio: pcm, analysis: senderAnalysis };
  }

  show(send: Send): void {
    const { title, comments, student, annotations, annotationShift } = this.details;
    const marks = inOrder(comments).map(({ start, end, text }) => ({
      start,
      end,
      text: [...text.replace(/\s+/g, " ")].slice(0, 120).join(""),
    }));
    // JSON with half of a surrogate pair would be refused whole.
    const details = JSON.stringify({ title, comments: marks, student, annotations, annotationShift }, (_, value) =>
      typeof value === "string" ? value.replace(/\p{Surrogate}/gu, "\ufffd") : value,
    );
    send({ type: "takeDetails", ...JSON.parse(details), unsaved: !this.saved });
  }

  /** Saving and editing wait for this. */
  after(work: Promise<unknown>): void {
    this.queue = Promise.allSettled([this.queue, work]);
  }

  /** Catches up with the library. Never rejects. */
  sync(): Promise<void> {
    return this.inTurn(async () => {});
  }

  /** Resolves with the title of the take that already had this sound, if there was one. */
  save(): Promise<string | null> {
    return this.inTurn(() => whileAdding(() => this.saveNow()));
  }

  /** Also saves a take that was not saved. If storage fails, the edit stays on screen and this rejects. */
  edit(edit: Edit): Promise<void> {
    return this.inTurn(async () => {
      this.details = { ...this.details, ...edit(this.details) };
      const stored = this.saved;
      this.unsavedEdits = true;
      if (stored && (await this.store.update(this.id, edit))) this.unsavedEdits = false;
      else await whileAdding(() => this.saveNow());
    });
  }

  /** Unlike `edit`, it neither waits for the end of a recording nor saves a take that was not saved. */
  async annotate(name: string, text: string, title: string): Promise<void> {
    const edit: Edit = (held) => ({ ...withAnnotation(held, name, text), title: held.title || title });
    this.details = { ...this.details, ...edit(this.details) };
    this.unsavedAnnotations.set(name, edit);
    this.onChange();
    await this.begun;
    const stored = await this.store.update(this.id, edit);
    if (stored && this.unsavedAnnotations.get(name) === edit) this.unsavedAnnotations.delete(name);
  }

  private async saveNow(): Promise<string | null> {
    const { store, details, document, unsavedEdits } = this;
    const same = await store.findSame(document);
    const merged =
      same &&
      (await store.update(same.id, (held) => ({
        title: (unsavedEdits && details.title) || held.title,
        student: (unsavedEdits && details.student) || held.student || details.student,
        comments: mergeComments(held.comments, details.comments),
        ...mergeAnnotations(details, held),
        deletedAt: null,
      })));
    if (merged) this.id = same.id;
    else await store.put(this.id, document);
    this.unsavedEdits = false;
    return merged && !same.deletedAt ? titleOf(same) : null;
  }

  private inTurn<T>(work: () => Promise<T>): Promise<T> {
    const done = this.queue.then(work).finally(async () => {
      const stored = await this.store.get(this.id).catch(() => undefined);
      this.saved = !this.unsavedEdits && stored?.length === this.pcm.length && !stored.deletedAt;
      if (this.saved && stored) {
        this.details = detailsOf(stored);
        for (const edit of this.unsavedAnnotations.values()) Object.assign(this.details, edit(this.details));
      }
      this.onChange();
    });
    this.after(done);
    return done;
  }
}
