// The list of takes, with search, Recently deleted, the space used, and backup.
import type { LibraryRequest } from "../../bridge";
import { type StoredTake, storageProblem } from "../../storage/database";
import { backUp, restore } from "../backup";
import { causeOf, type Desk } from "../desk";
import { clockText, countText, dateText, matches, sizeText, titleOf } from "../details";
import { isPersistent, mayDropTakes } from "../persistence";
import { daysInBin } from "../take_store";
import { closeDialogs, showDialog } from "./dialog";
import { button, fill, iconButton, make, refill } from "./dom";
import { showRenamer, studentsOf } from "./edit_dialog";

function describe(take: StoredTake): HTMLElement[] {
  const facts = [
    take.length === null ? "being sung in another tab" : clockText(take.length / take.sampleRate),
    take.title && dateText(take.recordedAt),
    take.comments.length > 0 && countText(take.comments.length, "comment"),
  ];
  const student = take.student && make("bdi", { class: "student" }, take.student);
  return [
    make("strong", {}, make("bdi", {}, titleOf(take))),
    make("small", {}, student, facts.filter(Boolean).join(" · ")),
  ];
}

async function setDeleted(desk: Desk, take: StoredTake, deleted: boolean): Promise<void> {
  const { store, notices } = desk;
  try {
    await store.setDeleted(take.id, deleted);
    if (deleted)
      notices.tell(`Deleted “${titleOf(take)}”.`, { label: "Undo", run: () => setDeleted(desk, take, false) });
  } catch (error) {
    const failure = `The take could not be ${deleted ? "deleted" : "brought back"}`;
    if (!deleted || storageProblem(error) !== "full")
      return void notices.warn(`${failure}, because ${causeOf(error)}.`);
    const run = () => desk.attempt(failure, () => store.eraseNow(take.id));
    notices.warn(`Storage is too full to keep “${titleOf(take)}” in Recently deleted. Erasing it cannot be undone.`, {
      label: "Erase",
      run,
    });
  }
}

function takeRow(desk: Desk, take: StoredTake, request: LibraryRequest): HTMLElement {
  const title = titleOf(take);
  if (take.length === null) return make("li", {}, make("div", { class: "take" }, ...describe(take)));
  const isShown = desk.shown?.id === take.id;
  const open = () => {
    closeDialogs();
    if (!isShown) void desk.openStored(take.id);
  };
  const opener = button(null, open, { class: "take", "data-key": take.id, "aria-current": String(isShown) });
  fill(opener, ...describe(take));
  const rename = () => showRenamer(desk, take, isShown ? request.singer : "");
  return make(
    "li",
    {},
    opener,
    iconButton("edit", `Rename or file ${title}`, rename, `edit ${take.id}`),
    iconButton("delete", `Delete ${title}`, () => setDeleted(desk, take, true), `delete ${take.id}`),
  );
}

function bin(desk: Desk, takes: StoredTake[]): HTMLElement[] {
  const bytes = takes.reduce((sum, { length }) => sum + 2 * (length ?? 0), 0);
  const erase = () =>
    desk.attempt("They could not be deleted", () => desk.store.eraseDeleted(takes.map(({ id }) => id)));
  const confirm = () => {
    const sure = () => erase().then(question.close);
    const question = showDialog(
      "Delete for good?",
      "small",
      make("p", {}, `This erases the ${countText(takes.length, "take")} in Recently deleted. It cannot be undone.`),
      make(
        "div",
        { class: "row" },
        button("Erase", sure, { class: "danger" }),
        button("Keep", () => question.close()),
      ),
    );
  };
  const row = (take: StoredTake) =>
    make(
      "li",
      {},
      make("div", { class: "take" }, ...describe(take)),
      button("Bring back", () => setDeleted(desk, take, false)),
    );
  return [
    make("p", {}, `Deleted takes stay here for ${daysInBin} days. These use ${sizeText(bytes)}.`),
    make("ul", { "aria-label": "Recently deleted" }, ...takes.map(row)),
    make("div", { class: "row" }, button("Delete for good", confirm)),
  ];
}

async function storageReport(takes: StoredTake[]): Promise<Parameters<typeof fill>[1][]> {
  // Chromium reports a fixed amount of free space even on a full disk, so none is shown.
  const bytes = takes.reduce((sum, { length }) => sum + 2 * (length ?? 0), 0);
  const kept = await isPersistent();
  return [
    make("p", { role: "status", "aria-label": "Space used" }, `Takes use ${sizeText(bytes)} on this device.`),
    kept
      ? make("p", {}, "The browser has promised to keep them until you clear its site data.")
      : make("p", { class: "caution" }, mayDropTakes),
  ];
}

export function showTakes(desk: Desk, request: LibraryRequest): void {
  let takes: StoredTake[] = [];
  const search = make("input", { type: "search", dir: "auto", "aria-label": "Search", placeholder: "Search takes" });
  const student = make("select", { "aria-label": "Filed under" });
  const list = make("div");
  const deleted = make("div", { class: "stack" });
  const binTitle = make("summary");
  const binSection = make("details", { hidden: "" }, binTitle, deleted);
  const storage = make("div", { class: "stack" });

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

  const picker = make("input", { type: "file", hidden: "" });
  picker.addEventListener("change", () => {
    if (picker.files?.[0]) void restore(desk, picker.files[0]);
    picker.value = "";
  });
  const pasteLink = () => {
    dialog.close();
    desk.pasteLink();
  };
  const actions = make(
    "div",
    { class: "row" },
    button("Back up", () => backUp(desk)),
    button("Restore", () => picker.click()),
    button("Paste link", pasteLink),
    desk.install && button("Install", desk.install, { class: "accent" }),
  );
  const dialog = showDialog(
    "Takes",
    "large",
    make("div", { class: "row filters" }, search, student),
    make("div", { class: "scrolls" }, list, binSection),
    make("footer", { class: "stack" }, storage, actions, picker),
  );
  dialog.onClose(desk.store.onChange(refresh));
  void refresh();
}
