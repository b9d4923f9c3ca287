// Keeps one transparent DOM element over each control on the canvas, for screen readers, the keyboard and gestures.
import type { Send } from "../app";
import type { Control } from "../bridge";
import { ControlElement } from "./control_elements";

/** Moving an element would take its focus away, so the others move around the focused one. */
function putInOrder(parent: HTMLElement, items: ControlElement[], focused: HTMLElement | undefined): void {
  let next = parent.firstElementChild;
  for (const { element } of items) {
    if (element === next || element === focused) next = element.nextElementSibling;
    else parent.insertBefore(element, next);
  }
}

export class ControlMirror {
  private mirrored = new Map<string, ControlElement>();
  private dialog: ControlElement | undefined;
  /** The key of the control that had the focus before the dialog opened. */
  private opener: string | undefined;

  constructor(
    private readonly container: HTMLElement,
    private readonly send: Send,
  ) {}

  /** An element lives for as long as its control's id and role do. */
  update(controls: Control[]): void {
    const previous = this.mirrored;
    const [focusedKey, focused] = [...previous].find(([, { element }]) => element === document.activeElement) ?? [];

    this.mirrored = new Map();
    for (const control of controls) {
      const key = `${control.role} ${control.id}`;
      const item = previous.get(key) ?? new ControlElement(control, this.send);
      previous.delete(key);
      item.update(control);
      this.mirrored.set(key, item);
    }
    for (const { element } of previous.values()) element.remove();

    const items = [...this.mirrored.values()];
    const dialog = items.find(({ control }) => control.role === "dialog");
    const inside = dialog ? items.splice(items.indexOf(dialog) + 1) : [];
    putInOrder(this.container, items, focused?.element);
    if (dialog) putInOrder(dialog.element, inside, focused?.element);

    if (dialog !== this.dialog) this.changeDialog(dialog, focusedKey);
    else if (focused && !focused.element.isConnected) this.focusNearest(focused.control);
  }

  /** The focus goes into a dialog as it opens, and back where it was as the last one closes. */
  private changeDialog(dialog: ControlElement | undefined, focusedKey: string | undefined): void {
    if (!this.dialog) this.opener = focusedKey;
    this.dialog = dialog;
    (dialog ?? this.mirrored.get(this.opener ?? ""))?.element.focus();
  }

  private focusNearest({ rect: [x, y] }: Control): void {
    const distance = ({ control: { rect } }: ControlElement) => Math.hypot(rect[0] - x, rect[1] - y);
    const focusable = [...this.mirrored.values()].filter(({ element }) => element.tabIndex >= 0);
    focusable.sort((a, b) => distance(a) - distance(b))[0]?.element.focus();
  }
}
