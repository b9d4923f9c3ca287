// Carries the app over the loss of its WebGL context. Recording and saving do not depend on it.
import type { App } from "../app";
import { advice, noticeOf } from "../page/support";

/** Browsers that mean to give the context back do so within about a second. */
const patienceMs = 2500;

export function watchGraphics(canvas: HTMLCanvasElement, app: App): void {
  let timer: number | undefined;
  const notice = noticeOf(advice.graphicsLost);
  const setBare = (bare: boolean) => document.body.classList.toggle("without-graphics", bare);

  // Drawing is how the renderer learns of either event.
  canvas.addEventListener("webglcontextlost", (event) => {
    // Without this the browser never gives it back.
    event.preventDefault();
    app.draw();
    timer = window.setTimeout(() => {
      document.body.prepend(notice);
      setBare(true);
    }, patienceMs);
  });
  canvas.addEventListener("webglcontextrestored", () => {
    clearTimeout(timer);
    notice.remove();
    setBare(false);
    app.draw();
  });
}
