// Under the list of takes: the space they use, whether they are safe, and backup.
import type { StoredTake } from "../../storage/database";
import { backUp, restore } from "../backup";
import type { Desk } from "../desk";
import { sizeText } from "../details";
import { isPersistent, mayDropTakes } from "../persistence";
import { closeDialogs } from "./dialog";
import { button, make } from "./dom";

export function spaceText(takes: StoredTake[]): string {
  return sizeText(takes.reduce((sum, { length }) => sum + 2 * (length ?? 0), 0));
}

export async function storageReport(takes: StoredTake[]): Promise<HTMLElement[]> {
  // Chromium reports a fixed amount of free space even on a full disk, so none is shown.
  const kept = await isPersistent();
  return [
    make("p", { role: "status", "aria-label": "Space used" }, `Takes use ${spaceText(takes)} on this device.`),
    kept
      ? make("p", {}, "The browser has promised to keep them until you clear its site data.")
      : make("p", { class: "caution" }, mayDropTakes),
  ];
}

export function libraryActions(desk: Desk): HTMLElement {
  const picker = make("input", { type: "file", hidden: "" });
  picker.addEventListener("change", () => {
    if (picker.files?.[0]) void restore(desk, picker.files[0]);
    picker.value = "";
  });
  const pasteLink = () => {
    closeDialogs();
    desk.pasteLink();
  };
  return make(
    "div",
    { class: "row" },
    button("Back up", () => backUp(desk)),
    button("Restore", () => picker.click()),
    button("Paste link", pasteLink),
    desk.install && button("Install", desk.install, { class: "accent" }),
    picker,
  );
}
