// Keeps one transparent DOM element over each control on the canvas, for screen readers, the keyboard and gestures.
import type { Send } from "../app";
import type { Control } from "../bridge";
import { ControlElement, holdsControls } from "./control_elements";
import { revealInDialog, scrollByDragging } from "./dialog_scrolling";
import { linkRadios } from "./radios";

/** Moving an element would take its focus away, so the others move around the one that holds it. */
function putInOrder(parent: HTMLElement, items: ControlElement[]): void {
  let next = parent.firstElementChild;
  for (const { element } of items) {
    const staysPut = element.parentElement === parent && element.contains(document.activeElement);
    if (element === next || staysPut) next = element.nextElementSibling;
    else parent.insertBefore(element, next);
  }
}

export class ControlMirror {
  private mirrored = new Map<string, ControlElement>();
  private dialog: ControlElement | undefined;
  /** The control that had the focus before the dialog opened. */
  private opener: Control | undefined;

  constructor(
    private readonly container: HTMLElement,
    private readonly send: Send,
  ) {
    scrollByDragging(container, send);
    container.addEventListener("focusin", () => this.revealFocus());
  }

  /** An element lives for as long as its control's id and role do. */
  update(controls: Control[]): void {
    const previous = this.mirrored;
    const focused = this.focused()?.control;
    const dialogHeight = this.dialog?.control.rect[3];

    this.mirrored = new Map();
    for (const control of controls) {
      const key = this.freeKey(control);
      const item = previous.get(key) ?? new ControlElement(control, this.send);
      previous.delete(key);
      item.update(control);
      this.mirrored.set(key, item);
    }
    for (const { element } of previous.values()) element.remove();
    const items = [...this.mirrored.values()];
    this.nest(items);
    linkRadios(items);

    const dialog = items.find(({ control }) => control.role === "dialog");
    if (dialog !== this.dialog) this.changeDialog(dialog, focused);
    else if (focused && !this.focused()) this.focusNearest(focused);
    // As when a phone's keyboard comes up.
    else if (dialog?.control.rect[3] !== dialogHeight) this.revealFocus();
  }

  private focused(): ControlElement | undefined {
    return [...this.mirrored.values()].find(({ element }) => element === document.activeElement);
  }

  /** Two paragraphs with the same words have the same id. */
  private freeKey({ role, id }: Control): string {
    let key = `${role} ${id}`;
    while (this.mirrored.has(key)) key += " again";
    return key;
  }

  /** Puts each control into the dialog or landmark before it. */
  private nest(items: ControlElement[]): void {
    const top: ControlElement[] = [];
    const children = new Map([[this.container, top]]);
    let siblings = top;
    for (const item of items) {
      if (holdsControls(item.control)) {
        top.push(item);
        siblings = [];
        children.set(item.element, siblings);
      } else {
        siblings.push(item);
      }
    }
    for (const [parent, inside] of children) putInOrder(parent, inside);
  }

  /** The focus goes into a dialog as it opens, and back where it was as the last one closes. */
  private changeDialog(dialog: ControlElement | undefined, focused: Control | undefined): void {
    if (!this.dialog) this.opener = focused;
    this.dialog = dialog;
    if (dialog) dialog.element.focus();
    else if (this.opener && !document.querySelector("dialog[open]")) this.focusNearest(this.opener);
  }

  /** The same control if it is still there. */
  private focusNearest({ id, rect: [x, y] }: Control): void {
    const distance = ({ control }: ControlElement) =>
      control.id === id ? -1 : Math.hypot(control.rect[0] - x, control.rect[1] - y);
    const focusable = [...this.mirrored.values()].filter(({ element }) => element.tabIndex >= 0);
    focusable.sort((a, b) => distance(a) - distance(b))[0]?.element.focus();
  }

  private revealFocus(): void {
    const focused = this.focused();
    if (this.dialog && focused && focused !== this.dialog)
      revealInDialog(focused.control, this.dialog.control, this.send);
  }
}
