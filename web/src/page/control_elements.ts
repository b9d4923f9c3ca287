// The DOM element that stands for each kind of control.
import type { Send } from "../app";
import type { Control } from "../bridge";
import { radioSteps } from "./radios";

const kinds: Record<Control["role"], { tag: keyof HTMLElementTagNameMap; attributes: Record<string, string> }> = {
  button: { tag: "button", attributes: { type: "button" } },
  toggle: { tag: "button", attributes: { type: "button" } },
  radio: { tag: "button", attributes: { type: "button", role: "radio" } },
  // With any other step the browser would round the value that the app gives.
  slider: { tag: "input", attributes: { type: "range", step: "any" } },
  // Read-outs change many times a second, so a screen reader speaks them only on request, unless `announced`.
  status: { tag: "div", attributes: { role: "status" } },
  alert: { tag: "div", attributes: { role: "alert" } },
  progress: { tag: "div", attributes: { role: "progressbar" } },
  image: { tag: "div", attributes: { role: "img" } },
  text: { tag: "p", attributes: {} },
  textInput: { tag: "input", attributes: { type: "text", autocomplete: "off", maxlength: "60", dir: "auto" } },
  dialog: { tag: "div", attributes: { role: "dialog", "aria-modal": "true", tabindex: "-1" } },
  landmark: { tag: "section", attributes: {} },
};

const sliderSteps: Record<string, number> = {
  ArrowLeft: -1,
  ArrowDown: -1,
  ArrowRight: 1,
  ArrowUp: 1,
  PageDown: -10,
  PageUp: 10,
  Home: -Infinity,
  End: Infinity,
};

export function holdsControls({ role }: Pick<Control, "role">): boolean {
  return role === "dialog" || role === "landmark";
}

/** Whether the focused element acts on this key itself. */
export function usesKey(focused: EventTarget | null, key: string): boolean {
  if (focused instanceof HTMLButtonElement) {
    return key === " " || key === "Enter" || (focused.getAttribute("role") === "radio" && key in radioSteps);
  }
  if (focused instanceof HTMLTextAreaElement || focused instanceof HTMLSelectElement) return true;
  if (!(focused instanceof HTMLInputElement)) return false;
  return focused.type === "range" ? key in sliderSteps : key !== "Escape";
}

export class ControlElement {
  readonly element: HTMLElement;
  private shown = "";
  /** For a radio, all the options of its choice. */
  private options: ControlElement[] = [];

  constructor(
    public control: Control,
    private readonly send: Send,
  ) {
    const { tag, attributes } = kinds[control.role];
    this.element = document.createElement(tag);
    this.setAttributes(attributes);
    if (this.element instanceof HTMLButtonElement) this.listenAsButton();
    if (!(this.element instanceof HTMLInputElement)) return;
    if (control.role === "slider") this.listenAsSlider(this.element);
    else this.listenAsTextInput(this.element);
  }

  /** `control` has the id and role that this was made with. */
  update(control: Control): void {
    const description = JSON.stringify(control);
    if (description === this.shown) return;
    this.shown = description;
    this.control = control;

    const { role, name, text, range, lettering } = control;
    const [left, top, width, height] = control.rect.map((pixels) => `${pixels}px`);
    Object.assign(this.element.style, { left, top, width, height });
    this.element.classList.toggle("lettered", !!lettering);
    Object.assign(this.element.style, {
      color: lettering ? `rgb(${lettering.colour.join()})` : "",
      font: lettering ? `${lettering.bold ? 600 : 400} ${lettering.size}px/${height} Inter, system-ui, sans-serif` : "",
    });
    if (role === "status") this.setAttributes({ "aria-live": control.announced ? "polite" : "off" });
    this.setAttributes({
      "aria-label": role === "text" ? undefined : name,
      // The `disabled` attribute would throw the keyboard's focus out.
      "aria-disabled": control.disabled || undefined,
      "aria-pressed": role === "toggle" ? !!control.checked : undefined,
      "aria-checked": role === "radio" ? !!control.checked : undefined,
    });

    if (this.element instanceof HTMLInputElement && role === "textInput") {
      this.element.placeholder = name;
      // Setting the same value would move the caret, and end an input method's composition.
      if (this.element.value !== text) this.element.value = text ?? "";
    } else if (this.element instanceof HTMLInputElement) {
      this.setAttributes({ min: range?.min, max: range?.max, "aria-valuetext": text });
      this.element.valueAsNumber = range?.value ?? 0;
    } else if (role === "progress") {
      this.setAttributes({ "aria-valuemin": range?.min, "aria-valuemax": range?.max, "aria-valuenow": range?.value });
    } else if (role !== "image" && !holdsControls(control)) {
      const content = role === "status" ? (text ?? "") : text || name;
      if (this.element.textContent !== content) this.element.textContent = content;
    }
  }

  joinOptions(options: ControlElement[]): void {
    this.options = options;
    this.setAttributes({ "aria-posinset": options.indexOf(this) + 1, "aria-setsize": options.length });
  }

  private setAttributes(attributes: Record<string, string | number | boolean | undefined>): void {
    for (const [name, value] of Object.entries(attributes)) {
      if (value === undefined) this.element.removeAttribute(name);
      else if (this.element.getAttribute(name) !== String(value)) this.element.setAttribute(name, String(value));
    }
  }

  private listenAsButton(): void {
    const { element, send } = this;
    const { id } = this.control;
    element.addEventListener("click", () => this.control.disabled || send({ type: "activate", id }));
    element.addEventListener("pointerenter", () => send({ type: "hover", id }));
    element.addEventListener("pointerleave", () => send({ type: "hover", id: null }));
    // The keyboard gets the hint of a button without a label too.
    element.addEventListener("focus", () => queueMicrotask(() => send({ type: "hover", id })));
    element.addEventListener("blur", () => queueMicrotask(() => send({ type: "hover", id: null })));
    element.addEventListener("keydown", ({ key, altKey }) => {
      const step = radioSteps[key];
      if (!step || altKey) return;
      const next = this.options.at((this.options.indexOf(this) + step) % this.options.length);
      next?.element.focus();
      next?.element.click();
    });
    // A click leaves no button focused. Otherwise the space bar, pressed after Stop to listen, would record anew.
    element.addEventListener("mousedown", (event) => {
      event.preventDefault();
      if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
      element.closest<HTMLElement>("[role=dialog]")?.focus();
    });
  }

  private listenAsTextInput(input: HTMLInputElement): void {
    const { id } = this.control;
    input.addEventListener("input", () => this.send({ type: "setText", id, text: input.value }));
    input.addEventListener("keydown", (event) => {
      if (event.key === "Enter" && !event.isComposing) this.send({ type: "activate", id });
    });
  }

  private listenAsSlider(slider: HTMLInputElement): void {
    const setValue = (value: number) =>
      this.control.disabled || this.send({ type: "setValue", id: this.control.id, value });
    slider.addEventListener("input", () => setValue(slider.valueAsNumber));
    slider.addEventListener("keydown", (event) => {
      const steps = sliderSteps[event.key];
      const { range } = this.control;
      if (!steps || !range || event.altKey) return;
      event.preventDefault();
      slider.valueAsNumber = Math.min(Math.max(slider.valueAsNumber + steps * range.step, range.min), range.max);
      setValue(slider.valueAsNumber);
    });
  }
}
