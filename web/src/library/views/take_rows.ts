// A take's row in the list, and the rows of Recently deleted.
import type { LibraryRequest } from "../../bridge";
import { type StoredTake, storageProblem } from "../../storage/database";
import { causeOf, type Desk } from "../desk";
import { clockText, countText, dateText, titleOf } from "../details";
import { daysInBin } from "../take_store";
import { closeDialogs, showDialog } from "./dialog";
import { button, fill, iconButton, make } from "./dom";
import { showRenamer } from "./edit_dialog";
import { spaceText } from "./takes_footer";

export function describeTake(take: StoredTake): HTMLElement[] {
  const facts = [
    take.length === null ? "being sung in another tab" : clockText(take.length / take.sampleRate),
    take.annotations?.assignment && "assignment",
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

export function takeRow(desk: Desk, take: StoredTake, request: LibraryRequest): HTMLElement {
  const title = titleOf(take);
  if (take.length === null) return make("li", {}, make("div", { class: "take" }, ...describeTake(take)));
  const isShown = desk.shown?.id === take.id;
  const open = () => {
    closeDialogs();
    if (!isShown) void desk.openStored(take.id);
  };
  const opener = button(null, open, { class: "take", "data-key": take.id, "aria-current": String(isShown) });
  fill(opener, ...describeTake(take));
  const rename = () => showRenamer(desk, take, isShown ? request.singer : "");
  return make(
    "li",
    {},
    opener,
    iconButton("edit", `Rename or file ${title}`, rename, `edit ${take.id}`),
    iconButton("delete", `Delete ${title}`, () => setDeleted(desk, take, true), `delete ${take.id}`),
  );
}

export function bin(desk: Desk, takes: StoredTake[]): HTMLElement[] {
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
      make("div", { class: "take" }, ...describeTake(take)),
      button("Bring back", () => setDeleted(desk, take, false)),
    );
  return [
    make("p", {}, `Deleted takes stay here for ${daysInBin} days. These use ${spaceText(takes)}.`),
    make("ul", { "aria-label": "Recently deleted" }, ...takes.map(row)),
    make("div", { class: "row" }, button("Delete for good", confirm)),
  ];
}
