// Does for assignments and comparisons what needs the library, a dialog of real text, or the speakers.
import type { App } from "../app";
import type { Player } from "../audio/player";
import type { Desk } from "../library/desk";
import type { ShownTake } from "../library/shown_take";
import { notLoaded } from "../share/arrivals";
import { showAssignmentForm, showInstructions, showNoAssignment } from "./assignment_dialogs";
import { showChooser } from "./choose_dialog";
import type { ComparisonCommand } from "./messages";
import { Models } from "./models";
import { OtherTake } from "./other_take";

type Asked<Type> = Extract<ComparisonCommand, { type: Type }>;

export class ComparisonController {
  private readonly other: OtherTake;
  private readonly models: Models;
  private parts = 0;

  constructor(
    private readonly app: App,
    private readonly desk: Desk,
    private readonly player: Player,
  ) {
    this.other = new OtherTake(desk);
    this.models = new Models(desk);
  }

  run(command: ComparisonCommand): unknown {
    const { app, desk, other, models } = this;
    switch (command.type) {
      case "chooseOther":
        return showChooser(desk, other);
      case "swapTakes":
        return other.swap();
      case "dropOther":
        return other.drop();
      case "playPart":
        return this.playPart(command);
      case "askAssignment":
        if (command.problem) return showNoAssignment(command.problem);
        return showAssignmentForm(command, (written) => app.send({ type: "assignmentWritten", ...written }));
      case "makeAssignment":
        return models.make([command.start, command.end], command.title, command.annotation);
      case "keepModel":
        return models.keepShown();
      case "compareWithModel":
        return other.from(() => models.find(command.annotation));
      case "showInstructions":
        return showInstructions(command.title, command.instructions);
      case "sendExercise":
        return this.sendExercise(command);
      case "offerUndo":
        return desk.notices.tell(`“${command.title}” was removed.`, {
          label: "Undo",
          run: () => app.send({ type: "assignmentBack", record: command.record }),
        });
      case "warn":
        return desk.notices.warn(command.sentence);
      default:
        return command satisfies never;
    }
  }

  private async playPart({ source, annotation, start, end }: Asked<"playPart">): Promise<void> {
    const { app, desk } = this;
    const part = ++this.parts;
    let take: ShownTake | null = source === "shown" ? desk.shown : this.other.take;
    if (source === "model") {
      take = await this.models.find(annotation).catch(() => null);
      if (!take) desk.notices.warn("The teacher's take could not be read from the library. Open their link again.");
    }
    if (!take || desk.takes.recording) return app.send({ type: "partPlayback", position: start, state: "stopped" });
    const { pcm } = take;
    this.player.playPart(pcm, [start, end ?? pcm.length / pcm.sampleRate], (position, state) => {
      // Starting one part stops the last, which is no news to the app.
      if (part === this.parts) app.send({ type: "partPlayback", position, state });
    });
  }

  private async sendExercise({ title, exercise, withSound }: Asked<"sendExercise">): Promise<void> {
    const { desk } = this;
    const module = await import("../share/exercise_dialog").catch(() => void desk.notices.warn(notLoaded));
    module?.openExerciseDialog(title, exercise, withSound ? desk.share : null);
  }
}
