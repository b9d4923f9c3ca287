// Writing and reading an assignment's words, which may be in any script and run over several lines.
import { showDialog } from "../library/views/dialog";
import { button, field, form, make, textInput } from "../library/views/dom";
import "./comparison.css";

interface Written {
  title: string;
  instructions: string;
  withGoals: boolean;
}

/** In UTF-16 units. At three bytes each they are within an exercise's limits (src/practice/exercise.h). */
const longestTitle = 60;
const longestInstructions = 300;

export function showNoAssignment(problem: string): void {
  const dialog = showDialog(
    "Make an assignment",
    "small",
    make("p", { class: "caution", role: "alert" }, problem),
    button("OK", () => dialog.close()),
  );
}

/** `found` and `goals` tell the teacher what the student will be asked for. */
export function showAssignmentForm(
  { found, goals }: { found: string; goals: string },
  onDone: (_: Written) => void,
): void {
  const title = textInput("", longestTitle, { required: "", pattern: ".*\\S.*", placeholder: "Opening phrase" });
  const instructions = make("textarea", { rows: "3", dir: "auto", maxlength: String(longestInstructions) });
  const withGoals = make("input", { type: "checkbox", checked: "" });
  const submit = () => {
    dialog.close();
    onDone({ title: title.value.trim(), instructions: instructions.value.trim(), withGoals: withGoals.checked });
  };
  const dialog = showDialog(
    "Make an assignment",
    "small",
    form(
      submit,
      make("p", { role: "status", "aria-label": "Notes found" }, found),
      goals !== "" && make("label", { class: "goals" }, withGoals, `Also ask for what was heard: ${goals}`),
      field("Title", title),
      field(`Instructions (optional, up to ${longestInstructions} letters)`, instructions),
      make("p", {}, "The student sings over these notes, in their own octave or key. Your take stays as it is."),
      make("button", { type: "submit", class: "accent" }, "Make and send"),
    ),
  );
}

export function showInstructions(title: string, instructions: string): void {
  const dialog = showDialog(
    "Instructions",
    "small",
    make("h3", { dir: "auto" }, title),
    make("p", { dir: "auto", class: "written" }, instructions),
    button("OK", () => dialog.close(), { class: "accent" }),
  );
}
