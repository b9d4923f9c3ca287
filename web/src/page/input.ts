// Turns the canvas's size, pointers, the wheel and keys into the app's events.
import type { App, Send } from "../app";
import { usesKey } from "./control_elements";
import { preventCoasting } from "./flicks";

const pixelsPerWheelLine = 16;

/** Keeps one canvas pixel for each device pixel. */
export function watchSize(canvas: HTMLCanvasElement, app: App): void {
  const resize = () => {
    const box = canvas.getBoundingClientRect();
    if (box.width < 1 || box.height < 1) return;
    const pixelRatio = devicePixelRatio;
    // Browsers snap each edge to the screen's pixels. A canvas that is one pixel off is stretched, and blurs.
    const pixels = (from: number, to: number) => Math.round(to * pixelRatio) - Math.round(from * pixelRatio);
    canvas.width = pixels(box.left, box.right);
    canvas.height = pixels(box.top, box.bottom);
    const [width, height] = [canvas.width / pixelRatio, canvas.height / pixelRatio];
    app.send({ type: "resize", width, height, pixelRatio, touch: matchMedia("(pointer: coarse)").matches });
    // Resizing cleared the canvas, and waiting for the next frame would show that.
    app.draw();
  };
  // Moving the window to another screen changes the ratio but not the size.
  const watchPixelRatio = () => {
    const onChange = () => {
      resize();
      watchPixelRatio();
    };
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change", onChange, { once: true });
  };
  new ResizeObserver(resize).observe(canvas);
  watchPixelRatio();
}

export function watchPointers(stage: HTMLElement, canvas: HTMLCanvasElement, send: Send): void {
  const place = (event: MouseEvent) => {
    const { left, top } = canvas.getBoundingClientRect();
    return { x: event.clientX - left, y: event.clientY - top };
  };
  const report = (phase: "down" | "move" | "up" | "leave", event: PointerEvent) =>
    send({ type: "pointer", phase, id: event.pointerId, ...place(event), touch: event.pointerType === "touch" });

  canvas.addEventListener("pointerdown", (event) => {
    if (event.button !== 0) return;
    canvas.setPointerCapture(event.pointerId);
    report("down", event);
  });
  canvas.addEventListener("pointermove", (event) => report("move", event));
  canvas.addEventListener("pointerup", (event) => event.button === 0 && report("up", event));
  canvas.addEventListener("pointercancel", (event) => report("leave", event));
  canvas.addEventListener("pointerleave", (event) => report("leave", event));
  preventCoasting(stage);

  const onWheel = (event: WheelEvent) => {
    event.preventDefault();
    const scale = [1, pixelsPerWheelLine, canvas.clientHeight][event.deltaMode] ?? 1;
    const deltas = { deltaX: event.deltaX * scale, deltaY: event.deltaY * scale };
    send({ type: "wheel", ...place(event), ...deltas, ...modifiers(event) });
  };
  stage.addEventListener("wheel", onWheel, { passive: false });
}

export function watchKeys(send: Send): void {
  addEventListener("keydown", (event) => {
    if (document.querySelector("dialog[open]")) return;
    if (event.key === "Tab" || event.isComposing || usesKey(event.target, event.key)) return;
    // Many keyboards type brackets with Option, or with AltGr, which Windows reports as Ctrl and Alt.
    const composed = event.altKey && /^[[\]<>]$/.test(event.key);
    if (event.altKey && !composed) return;
    // Holding the space bar or a letter must not switch something on and off.
    if (event.repeat && /^([ a-z]|Enter)$/i.test(event.key)) return;
    send({ type: "key", key: event.key, ...modifiers(event), ...(composed && { ctrl: false }) });
  });
}

function modifiers(event: KeyboardEvent | WheelEvent) {
  return { ctrl: event.ctrlKey || event.metaKey, shift: event.shiftKey };
}
