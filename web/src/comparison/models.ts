// Teachers' takes that carry an assignment. Each is known by its annotation, which also outlasts a backup.
import { type Span, trimTake } from "../archive/archive";
import { causeOf, type Desk } from "../library/desk";
import type { ShownTake } from "../library/shown_take";
import type { StoredTake } from "../storage/database";

const assignmentIn = ({ annotations }: Pick<StoredTake, "annotations">) => annotations?.assignment ?? "";

export class Models {
  /** The last one that was used. Where nothing can be stored, it is the only one. */
  private held: ShownTake | null = null;

  constructor(private readonly desk: Desk) {
    desk.store.onChange(() => this.report());
    void this.report();
  }

  /** Null if it is not to be had. */
  async find(annotation: string): Promise<ShownTake | null> {
    if (this.held && assignmentIn(this.held.details) === annotation) return this.held;
    const stored = (await this.stored()).find((take) => assignmentIn(take) === annotation);
    const take = stored && (await this.desk.stored(stored.id));
    if (take) this.held = take;
    return take ?? null;
  }

  /** Holds on to the take on screen, and saves it if it is new to the library. Never rejects. */
  async keepShown(): Promise<void> {
    const { shown, notices } = this.desk;
    this.held = shown;
    await this.report();
    if (!shown || shown.saved) return;
    await shown.save().catch((error) => {
      notices.warn(`The sound of this assignment lasts only for this visit, because ${causeOf(error)}.`);
    });
  }

  /** Puts a copy of this part of the take on screen in its place. Never rejects. */
  async make(span: Span, title: string, annotation: string): Promise<void> {
    const { desk } = this;
    const { shown } = desk;
    const work = async () => {
      if (!shown) return;
      const whole = await desk.documentOf(shown);
      const { attempt: _, ...kept } = whole.annotations ?? {};
      // It goes to other people: the student's name, and what they were attempting, stay behind.
      const model = await trimTake(
        { ...whole, title, student: "", annotations: { ...kept, assignment: annotation } },
        span,
      );
      if (!desk.takes.recording) await desk.open(model, null);
    };
    await desk.notices.during("Making the assignment…", () => desk.attempt("The assignment could not be made", work));
  }

  private async stored(): Promise<StoredTake[]> {
    return (await this.desk.store.list()).filter((take) => assignmentIn(take) && !take.deletedAt);
  }

  private async report(): Promise<void> {
    // The library has its own words for storage that cannot be read.
    const stored = await this.stored().catch(() => []);
    const annotations = [...stored, this.held?.details ?? {}].map(assignmentIn).filter(Boolean);
    this.desk.app.send({ type: "models", annotations });
  }
}
