// The list of takes, with its search and its filter by student.
import { limits } from "../../archive/archive";
import type { LibraryRequest } from "../../bridge";
import type { StoredTake } from "../../storage/database";
import { causeOf, type Desk } from "../desk";
import { matches, newId } from "../details";
import { showDialog } from "./dialog";
import { field, fill, make, refill, textInput } from "./dom";
import { studentsOf } from "./edit_dialog";
import { bin, takeRow } from "./take_rows";
import { libraryActions, storageReport } from "./takes_footer";

export function showTakes(desk: Desk, request: LibraryRequest): void {
  let takes: StoredTake[] = [];
  const search = make("input", { type: "search", dir: "auto", "aria-label": "Search", placeholder: "Search takes" });
  const student = make("select", { "aria-label": "Filed under" });
  const list = make("div");
  const deleted = make("div", { class: "stack" });
  const binTitle = make("summary");
  const binSection = make("details", { hidden: "" }, binTitle, deleted);
  const storage = make("div", { class: "stack" });
  const known = make("datalist", { id: `students-${newId()}` });
  const lesson = textInput(desk.lesson.student, limits.nameLength, { list: known.id, placeholder: "Nobody" });
  const keepLesson = () => desk.lesson.begin(lesson.value.trim());

  const drawList = () => {
    const kept = takes.filter(({ deletedAt }) => !deletedAt);
    const found = kept.filter(
      (take) => (!student.value || take.student === student.value) && matches(take, search.value),
    );
    const nothing =
      kept.length > 0 ? "No take matches." : "No takes yet. Press Record: all that you sing is saved here.";
    const rows = found.map((take) => takeRow(desk, take, request));
    refill(
      list,
      rows.length > 0 ? make("ul", { "aria-label": "Saved takes" }, ...rows) : make("p", { class: "empty" }, nothing),
    );
  };
  const refresh = async () => {
    try {
      takes = await desk.store.list();
    } catch (error) {
      return fill(
        list,
        make("p", { class: "caution", role: "alert" }, `Takes cannot be read, because ${causeOf(error)}.`),
      );
    }
    const [chosen, students] = [student.value, studentsOf(takes)];
    fill(
      student,
      new Option("Everyone", ""),
      ...students.map((name) => new Option(name, name, false, name === chosen)),
    );
    fill(known, ...students.map((name) => new Option(name)));
    student.hidden = students.length === 0;
    drawList();
    const binned = takes.filter(({ deletedAt }) => deletedAt);
    binSection.hidden = binned.length === 0;
    fill(binTitle, `Recently deleted (${binned.length})`);
    refill(deleted, ...bin(desk, binned));
    fill(storage, ...(await storageReport(takes)));
  };
  search.addEventListener("input", drawList);
  student.addEventListener("change", drawList);
  lesson.addEventListener("change", keepLesson);

  const dialog = showDialog(
    "Takes",
    "large",
    make("div", { class: "row filters" }, search, student),
    make(
      "div",
      { class: "scrolls" },
      field("Lesson with (new recordings go under this name)", lesson),
      known,
      list,
      binSection,
    ),
    make("footer", { class: "stack" }, storage, libraryActions(desk)),
  );
  dialog.onClose(desk.store.onChange(refresh));
  dialog.onClose(keepLesson);
  void refresh();
}
