// Keeps one transparent DOM element over each control on the canvas, for screen readers, the keyboard and gestures.
import type { Send } from "../app";
import type { Control } from "../bridge";
import { ControlElement } from "./control_elements";

export class ControlMirror {
  private mirrored = new Map<string, ControlElement>();

  constructor(
    private readonly container: HTMLElement,
    private readonly send: Send,
  ) {}

  /** An element lives for as long as its control's id and role do. */
  update(controls: Control[]): void {
    const previous = this.mirrored;
    const focused = [...previous.values()].find(({ element }) => element === document.activeElement);

    this.mirrored = new Map();
    for (const control of controls) {
      const key = `${control.role} ${control.id}`;
      const item = previous.get(key) ?? new ControlElement(control, this.send);
      previous.delete(key);
      item.update(control);
      this.mirrored.set(key, item);
    }
    for (const { element } of previous.values()) element.remove();
    this.putInOrder(focused?.element);
    if (focused && !focused.element.isConnected) this.focusNearest(focused.control);
  }

  /** Moving an element would take its focus away, so the others move around the focused one. */
  private putInOrder(focused: HTMLElement | undefined): void {
    let next = this.container.firstElementChild;
    for (const { element } of this.mirrored.values()) {
      if (element === next || element === focused) next = element.nextElementSibling;
      else this.container.insertBefore(element, next);
    }
  }

  private focusNearest({ rect: [x, y] }: Control): void {
    const distance = ({ control: { rect } }: ControlElement) => Math.hypot(rect[0] - x, rect[1] - y);
    const focusable = [...this.mirrored.values()].filter(({ element }) => element.tabIndex >= 0);
    focusable.sort((a, b) => distance(a) - distance(b))[0]?.element.focus();
  }
}
