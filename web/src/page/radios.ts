// Makes the options of one choice a set, for screen readers and the arrow keys.
import type { ControlElement } from "./control_elements";

export const radioSteps: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1 };

/** An option's name is that of its choice, a colon, and its own. */
export function linkRadios(items: ControlElement[]): void {
  const choices = new Map<string, ControlElement[]>();
  for (const item of items) {
    if (item.control.role !== "radio") continue;
    const [choice = ""] = item.control.name.split(": ");
    choices.set(choice, [...(choices.get(choice) ?? []), item]);
  }
  for (const options of choices.values()) for (const option of options) option.joinOptions(options);
}
