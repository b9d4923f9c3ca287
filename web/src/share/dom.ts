// Builds elements. Strings always become text, never markup.

type Child = Node | string | false | null;

export function make<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(document.createElement(tag), properties);
  for (const child of children) if (child) element.append(child);
  return element;
}

export function button(name: string, onclick: () => void, look: "" | "primary" | "plain" = ""): HTMLButtonElement {
  return make("button", { type: "button", className: look, onclick }, name);
}

export const row = (...children: Child[]) => make("div", { className: "row" }, ...children);
export const hint = (...children: Child[]) => make("p", { className: "hint" }, ...children);
export const field = (label: string, input: HTMLElement) => make("label", { className: "field" }, label, input);
export const section = (heading: string, ...children: Child[]) =>
  make("section", {}, make("h3", {}, heading), ...children);

/** For addresses and names, which a phone's keyboard must not correct. */
export function verbatimInput(properties: Partial<HTMLInputElement>): HTMLInputElement {
  return make("input", { type: "text", spellcheck: false, autocapitalize: "off", autocomplete: "off", ...properties });
}

/** The app listens to the window for its shortcuts. */
export function keepKeysFromApp(element: HTMLElement): void {
  element.addEventListener("keydown", (event) => event.stopPropagation());
}

/** A line that says how an action went, to screen readers too. */
export class StatusLine {
  readonly element = make("p", { className: "status" });

  constructor() {
    this.element.setAttribute("role", "status");
  }

  say(sentence: string, tone: "" | "good" | "problem" = ""): void {
    this.element.className = `status ${tone}`;
    this.element.textContent = sentence;
    if (tone) this.element.scrollIntoView({ block: "nearest" });
  }
}
