// Asks which take to lay over the one on screen.
import { causeOf, type Desk } from "../library/desk";
import { matches } from "../library/details";
import { showDialog } from "../library/views/dialog";
import { button, fill, make } from "../library/views/dom";
import { describeTake } from "../library/views/take_rows";
import type { StoredTake } from "../storage/database";
import type { OtherTake } from "./other_take";

export function showChooser(desk: Desk, other: OtherTake): void {
  let takes: StoredTake[] = [];
  const search = make("input", { type: "search", dir: "auto", "aria-label": "Search", placeholder: "Search takes" });
  const list = make("div", { class: "scrolls" });
  const picker = make("input", { type: "file", hidden: "" });

  const row = (take: StoredTake) => {
    const choose = () => {
      dialog.close();
      void other.from(() => desk.stored(take.id));
    };
    const chooser = button(null, choose, { class: "take" });
    fill(chooser, ...describeTake(take));
    return make("li", {}, chooser);
  };
  const drawList = () => {
    const rows = takes.filter((take) => matches(take, search.value)).map(row);
    const nothing = takes.length > 0 ? "No take matches." : "The library has no other take. Choose a file instead.";
    fill(
      list,
      rows.length > 0 ? make("ul", { "aria-label": "Other takes" }, ...rows) : make("p", { class: "empty" }, nothing),
    );
  };
  search.addEventListener("input", drawList);
  picker.addEventListener("change", () => {
    const file = picker.files?.[0];
    if (!file) return;
    dialog.close();
    void other.fromFile(file);
  });

  const dialog = showDialog(
    "Compare with",
    "large",
    make("p", {}, "Its pitch is laid over the take on screen, and you can hear the two in turn."),
    make(
      "div",
      { class: "row filters" },
      search,
      button("Choose a file", () => picker.click()),
      picker,
    ),
    list,
  );
  desk.store.list().then(
    (all) => {
      takes = all.filter(({ id, length, deletedAt }) => length && !deletedAt && id !== desk.shown?.id);
      drawList();
    },
    (error) =>
      fill(list, make("p", { class: "caution", role: "alert" }, `Takes cannot be read, because ${causeOf(error)}.`)),
  );
}
