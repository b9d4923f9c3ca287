// Makes elements. Strings become text nodes, so users' words are never read as markup.

type Child = Node | string | false | null | undefined;

export function make<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  fill(element, ...children);
  return element;
}

export function fill(element: HTMLElement, ...children: Child[]): void {
  element.replaceChildren(...children.filter((child): child is Node | string => !!child));
}

/** Like `fill`, and the keyboard's focus stays on the element with the same `data-key`, or else in the container. */
export function refill(container: HTMLElement, ...children: Child[]): void {
  const focused = container.contains(document.activeElement) && (document.activeElement as HTMLElement);
  fill(container, ...children);
  if (!focused || focused.isConnected) return;
  const keyed = [...container.querySelectorAll<HTMLElement>("[data-key]")];
  container.tabIndex = -1;
  (keyed.find(({ dataset }) => dataset.key === focused.dataset.key) ?? container).focus({ preventScroll: true });
}

export function button(content: Child, run: () => unknown, attributes: Record<string, string> = {}): HTMLButtonElement {
  const element = make("button", { type: "button", ...attributes }, content);
  element.addEventListener("click", () => run());
  return element;
}

const iconPaths = {
  close: "M3 3l10 10M13 3L3 13",
  edit: "M11.5 1.5l3 3-9 9-4 1 1-4z",
  delete: "M2 4h12M6 4V2h4v2M3.5 4l1 10h7l1-10",
};

export function iconButton(icon: keyof typeof iconPaths, name: string, run: () => unknown, key = name): HTMLElement {
  const namespace = "http://www.w3.org/2000/svg";
  const picture = document.createElementNS(namespace, "svg");
  picture.setAttribute("viewBox", "0 0 16 16");
  picture.appendChild(document.createElementNS(namespace, "path")).setAttribute("d", iconPaths[icon]);
  return button(picture, run, { class: "icon", "aria-label": name, title: name, "data-key": key });
}

export function field(label: string, input: HTMLElement): HTMLElement {
  return make("label", { class: "field" }, make("span", {}, label), input);
}

export function textInput(value: string, longest: number, attributes: Record<string, string> = {}): HTMLInputElement {
  const fixed = { type: "text", dir: "auto", autocomplete: "off", maxlength: String(longest) };
  return Object.assign(make("input", { ...fixed, ...attributes }), { value });
}

export function form(submit: () => unknown, ...children: Child[]): HTMLFormElement {
  const element = make("form", {}, ...children);
  element.addEventListener("submit", (event) => {
    event.preventDefault();
    submit();
  });
  return element;
}
