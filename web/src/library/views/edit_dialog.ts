// Naming a take and filing it under a student; and for the take on screen, trimming and exporting.
import { limits, type TakeDetails, trimTake } from "../../archive/archive";
import type { LibraryRequest, Span } from "../../bridge";
import type { StoredTake } from "../../storage/database";
import type { Desk } from "../desk";
import { newId, spanText, titleOf } from "../details";
import { downloadPicture, downloadTake, type Format } from "../exports";
import type { Edit, ShownTake } from "../shown_take";
import { closeDialogs, showDialog } from "./dialog";
import { button, field, fill, form, make, textInput } from "./dom";

export function studentsOf(takes: StoredTake[]): string[] {
  const names = takes.flatMap(({ student, deletedAt }) => (student && !deletedAt ? [student] : []));
  return [...new Set(names)].sort((a, b) => a.localeCompare(b));
}

/** Each field is kept as it is left, so closing the dialog loses nothing. */
function namingForm(desk: Desk, details: TakeDetails, singer: string, edit: (edit: Edit) => Promise<unknown>) {
  const title = textInput(details.title, limits.nameLength, { placeholder: titleOf({ ...details, title: "" }) });
  const known = make("datalist", { id: `students-${newId()}` });
  const student = textInput(details.student, limits.nameLength, { list: known.id, placeholder: "Nobody" });
  const kept = { title: details.title, student: details.student };
  const keep = () => {
    const typed = { title: title.value.trim(), student: student.value.trim() };
    // Only what was changed here is written, since another tab may have changed the rest.
    const changed = Object.fromEntries(
      Object.entries(typed).filter(([key, value]) => kept[key as keyof typeof kept] !== value),
    );
    Object.assign(kept, typed);
    if (Object.keys(changed).length > 0) void desk.attempt("Your change was not saved", () => edit(() => changed));
  };
  const fileUnderSinger = () => {
    student.value = singer;
    keep();
  };
  desk.store.list().then(
    (takes) => fill(known, ...studentsOf(takes).map((name) => new Option(name))),
    () => {},
  );
  const suggestion =
    singer && singer !== details.student && button(`Sounds like ${singer}: file it there`, fileUnderSinger);
  const fields = make("div", { class: "stack" }, field("Title", title), field("Student", student), known, suggestion);
  fields.addEventListener("change", keep);
  return { fields, keep };
}

const doneButton = () => make("button", { type: "submit", class: "accent" }, "Done");

export function showRenamer(desk: Desk, take: StoredTake, singer: string): void {
  const { fields, keep } = namingForm(desk, take, singer, (edit) => desk.store.update(take.id, edit));
  const dialog = showDialog(
    "Rename or file",
    "small",
    form(() => dialog.close(), fields, doneButton()),
  );
  dialog.onClose(keep);
}

/** The part becomes a take of its own, and the original goes to Recently deleted unless it is kept. */
function trim(desk: Desk, take: ShownTake, span: Span, keepOriginal: boolean): Promise<void> {
  const { store, notices } = desk;
  const work = async () => {
    await take.sync();
    if (!take.saved) await take.save();
    const part = await trimTake(take.document, span);
    if (keepOriginal)
      part.title = `${[...titleOf(part)].slice(0, limits.nameLength / 3).join("")} (${spanText(...span)})`;
    const id = newId();
    await store.put(id, part);
    if (!keepOriginal) await store.setDeleted(take.id, true);
    await desk.open(part, id);
    const undo = () =>
      desk.attempt("The trim could not be undone", async () => {
        await store.setDeleted(take.id, false);
        await store.setDeleted(id, true);
        await desk.openStored(take.id);
      });
    const original = keepOriginal ? "still under Takes" : "in Recently deleted, under Takes";
    notices.tell(`Trimmed. The original is ${original}.`, { label: "Undo", run: undo });
  };
  closeDialogs();
  return notices.during("Trimming…", () => desk.attempt("The take could not be trimmed", work));
}

const formats: [Format, name: string, holds: string][] = [
  ["cantoscope", "Cantoscope file", "sound, readings and comments"],
  ["wav", "WAV", "the sound"],
  ["csv", "CSV", "the readings, for a spreadsheet"],
  ["TextGrid", "TextGrid", "notes and comments, for Praat"],
];

export function showEditor(desk: Desk, take: ShownTake, { selection, singer, picture }: LibraryRequest): void {
  const { fields, keep } = namingForm(desk, take.details, singer, (edit) => take.edit(edit));
  const exporter = (name: string, holds: string, run: () => unknown) => {
    const attributes = { class: "take", "aria-label": `Export ${name}`, "aria-description": holds };
    const element = button(null, () => take.sync().then(run), attributes);
    fill(element, make("strong", {}, name));
    return element;
  };
  const trimming = selection
    ? [
        make("p", {}, `Keeps your selection, ${spanText(...selection)}, with its comments.`),
        make(
          "div",
          { class: "row" },
          button("Trim to selection", () => trim(desk, take, selection, false)),
          button("Trim a copy", () => trim(desk, take, selection, true)),
        ),
      ]
    : [make("p", {}, "First select the part to keep: drag across the plot. On a touch screen, turn Loop on for that.")];
  const dialog = showDialog(
    "Edit and export",
    "small",
    form(
      () => dialog.close(),
      fields,
      !take.saved && make("p", {}, "Naming or filing this take saves it to the library."),
      make("h3", {}, "Trim"),
      ...trimming,
      make("h3", {}, "Export"),
      make(
        "div",
        { class: "tiles" },
        ...formats.map(([format, name, holds]) =>
          exporter(name, holds, () => downloadTake(desk, () => desk.documentOf(take), format)),
        ),
        exporter("PNG", "the picture on screen", () => downloadPicture(desk, picture, titleOf(take.details))),
      ),
      doneButton(),
    ),
  );
  dialog.onClose(keep);
}
