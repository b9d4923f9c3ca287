// The app scrolls a tall dialog by the wheel. These turn the focus, and a finger on a button, into turns of it.
import type { Send } from "../app";
import type { Control } from "../bridge";
import { slipPixels } from "./flicks";

const marginPixels = 12;

function scroll(deltaY: number, send: Send): void {
  send({ type: "wheel", x: 0, y: 0, deltaX: 0, deltaY, ctrl: false, shift: false });
}

/** A dialog's rectangle is the whole screen. */
export function revealInDialog({ rect: [, top, , height] }: Control, dialog: Control, send: Send): void {
  const below = top + height - dialog.rect[3];
  if (top < 0) scroll(top - marginPixels, send);
  else if (below > 0) scroll(below + marginPixels, send);
}

/** Buttons take a finger away from the canvas, and some dialogs are little else. */
export function scrollByDragging(controls: HTMLElement, send: Send): void {
  let drag: { id: number; y: number; scrolls: boolean } | undefined;
  controls.addEventListener("pointerdown", ({ pointerType, pointerId, clientY, target }) => {
    const inDialog = pointerType !== "mouse" && (target as Element).closest("[role=dialog]");
    drag = inDialog ? { id: pointerId, y: clientY, scrolls: false } : undefined;
  });
  controls.addEventListener("pointermove", ({ pointerId, clientY, buttons }) => {
    if (drag?.id !== pointerId || !buttons) return;
    drag.scrolls ||= Math.abs(clientY - drag.y) > slipPixels;
    if (!drag.scrolls) return;
    scroll(drag.y - clientY, send);
    drag.y = clientY;
  });
}
