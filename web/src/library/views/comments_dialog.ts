// Reading, adding, editing and deleting the comments of the take on screen.
import { limits, type TakeComment } from "../../archive/archive";
import type { LibraryRequest } from "../../bridge";
import type { Desk } from "../desk";
import { inOrder, newId, spanText } from "../details";
import type { ShownTake } from "../shown_take";
import { showDialog } from "./dialog";
import { button, field, form, iconButton, make, refill, textInput } from "./dom";

const authorKey = "commentAuthor";

/** What was typed and not added comes back when the dialog is opened again. */
const drafts = new WeakMap<ShownTake, string>();

function textArea(value: string): HTMLTextAreaElement {
  const attributes = { dir: "auto", rows: "3", required: "", maxlength: String(limits.commentLength) };
  return Object.assign(make("textarea", attributes), { value });
}

function change(desk: Desk, take: ShownTake, edit: (comments: TakeComment[]) => TakeComment[]): Promise<void> {
  return desk.attempt("Your change shows here but was not saved", () =>
    take.edit(({ comments }) => ({ comments: edit(comments) })),
  );
}

function showRewording(desk: Desk, take: ShownTake, { id, text }: TakeComment, onDone: () => void): void {
  const words = textArea(text);
  const keep = async () => {
    const text = words.value.trim();
    if (!text) return;
    dialog.close();
    await change(desk, take, (all) => all.map((comment) => (comment.id === id ? { ...comment, text } : comment)));
    onDone();
  };
  const done = make("button", { type: "submit", class: "accent" }, "Done");
  const dialog = showDialog("Edit comment", "small", form(keep, field("Comment", words), done));
  words.focus();
}

export function showComments(desk: Desk, take: ShownTake, { cursor, selection }: LibraryRequest): void {
  const [start, end] = selection ?? [cursor, null];
  const { database } = desk.store;
  const list = make("ul", { "aria-label": "Comments on this take", class: "comments" });
  const words = textArea(drafts.get(take) ?? "");
  const author = textInput("", limits.nameLength, { placeholder: "Optional" });

  const remove = async (comment: TakeComment) => {
    const without = (all: TakeComment[]) => all.filter(({ id }) => id !== comment.id);
    await change(desk, take, without).then(draw);
    const undo = () => change(desk, take, (all) => [...without(all), comment]).then(draw);
    desk.notices.tell("Deleted the comment.", { label: "Undo", run: undo });
  };
  const row = (comment: TakeComment) => {
    const time = spanText(comment.start, comment.end);
    const goThere = () => {
      dialog.close();
      desk.app.send({ type: "showSpan", start: comment.start, end: comment.end });
    };
    return make(
      "li",
      { "aria-current": String(Math.abs(comment.start - start) < 0.001) },
      button(time, goThere, { class: "time", title: "Go there", "data-key": comment.id }),
      make("small", {}, make("bdi", {}, comment.author)),
      iconButton(
        "edit",
        `Edit the comment at ${time}`,
        () => showRewording(desk, take, comment, draw),
        `edit ${comment.id}`,
      ),
      iconButton("delete", `Delete the comment at ${time}`, () => remove(comment)),
      make("p", { dir: "auto" }, comment.text),
    );
  };
  const draw = () => refill(list, ...inOrder(take.details.comments).map(row));

  const add = async () => {
    const comment = {
      id: newId(),
      start,
      end,
      author: author.value.trim(),
      text: words.value.trim(),
      createdAt: Date.now(),
    };
    if (!comment.text) return;
    if (take.details.comments.length >= limits.comments) {
      return desk.notices.warn(`A take holds at most ${limits.comments} comments. Delete one first.`);
    }
    words.value = "";
    dialog.close();
    await change(desk, take, (all) => [...all, comment]);
    if (take.saved) await database.store("settings", authorKey, comment.author);
  };
  const hint = selection ? "" : "To comment on a passage, select it first. ";
  const dialog = showDialog(
    "Comments",
    "small",
    list,
    form(
      add,
      field(`New comment ${selection ? "on" : "at"} ${spanText(start, end)}`, words),
      field("Your name", author),
      make("p", {}, hint, !take.saved && "Commenting saves this take to the library."),
      make("button", { type: "submit", class: "accent" }, "Add comment"),
    ),
  );
  draw();
  list.querySelector("[aria-current=true]")?.scrollIntoView({ block: "nearest" });
  if (take.details.comments.length === 0) words.focus();
  dialog.onClose(desk.store.onChange(() => take.sync().then(draw)));
  dialog.onClose(() => drafts.set(take, words.value));
  database
    .read((connection) => connection.get("settings", authorKey))
    .then((name) => {
      author.value ||= name ?? "";
    })
    .catch(() => {});
}
