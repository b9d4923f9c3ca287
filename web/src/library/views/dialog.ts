// The library's dialogs. They are real DOM, since they scroll and are full of users' words.
import { type fill, iconButton, make } from "./dom";

export interface Dialog {
  close(): void;
  onClose(listener: () => void): void;
}

const open: HTMLDialogElement[] = [];

/** A modal dialog makes the rest of the page inert, so the notices move into the one in front. */
export const noticeBoard = make("div", { class: "library notices" });

export function placeNoticeBoard(): void {
  const parent = open[open.length - 1] ?? document.body;
  if (noticeBoard.parentElement !== parent) parent.append(noticeBoard);
}

export function closeDialogs(): void {
  for (const dialog of [...open].reverse()) dialog.close();
}

export function showDialog(title: string, size: "small" | "large", ...content: Parameters<typeof fill>[1][]): Dialog {
  const close = (): void => dialog.close();
  const dialog = make(
    "dialog",
    { class: `library ${size}`, "aria-label": title },
    make("header", {}, make("h2", { tabindex: "-1", autofocus: "" }, title), iconButton("close", "Close", close)),
    make("div", { class: "content" }, ...content),
  );
  dialog.addEventListener("close", () => {
    open.splice(open.indexOf(dialog), 1);
    placeNoticeBoard();
    dialog.remove();
  });
  document.body.append(dialog);
  open.push(dialog);
  placeNoticeBoard();
  dialog.showModal();
  return { close, onClose: (listener) => dialog.addEventListener("close", listener) };
}
