// A modal dialog in the app's look.
import { button, keepKeysFromApp, make } from "./dom";

const open = new Set<Modal>();

export class Modal {
  /** Aborted when the dialog closes, which ends the work that it started. */
  readonly signal: AbortSignal;
  private readonly closing = new AbortController();
  private readonly body = make("div", { className: "body" });
  private readonly dialog: HTMLDialogElement;

  static closeAll(): void {
    for (const modal of open) modal.close();
  }

  constructor(title: string, ...content: Node[]) {
    this.signal = this.closing.signal;
    const close = button("×", () => this.close(), "plain");
    close.setAttribute("aria-label", "Close");
    // The focus starts on the heading, so that a stray Enter agrees to nothing.
    const heading = make("h2", { tabIndex: -1 }, title);
    this.dialog = make("dialog", { className: "sheet" }, make("header", {}, heading, close), this.body);
    this.dialog.setAttribute("aria-label", title);
    this.dialog.addEventListener("close", () => this.close());
    // A button that is disabled or removed drops the focus on the page, from where keys would reach the app.
    const keepStrayKeys = (event: Event) => event.target === document.body && event.stopPropagation();
    document.addEventListener("keydown", keepStrayKeys, { signal: this.signal });
    keepKeysFromApp(this.dialog);
    this.show(...content);
    document.body.append(this.dialog);
    this.dialog.showModal();
    heading.focus();
    open.add(this);
  }

  show(...content: Node[]): void {
    this.body.replaceChildren(...content);
  }

  close(): void {
    open.delete(this);
    this.closing.abort();
    this.dialog.close();
    this.dialog.remove();
  }
}
