// Tells a finger's drag from its tap, and keeps the browser from acting on a drag that the app has taken.

/** As far as a tap may slip in Chromium, so that a drag is never also a press. */
export const slipPixels = 15;

/**
 * After a flick Chromium coasts for up to a second, unseen where `touch-action` forbids scrolling, and a tap in that
 * time only stops the coasting: it presses no button. A drag whose moves are cancelled does not coast.
 */
export function preventCoasting(stage: HTMLElement): void {
  let start: Touch | undefined;
  const onStart = ({ touches, target }: TouchEvent) => {
    // A text field scrolls and selects by itself.
    start = target instanceof HTMLInputElement ? undefined : touches[0];
  };
  const onMove = (event: TouchEvent) => {
    const [finger, another] = event.touches;
    if (!start || !finger || !event.cancelable) return;
    // Cancelling a mere slip could cancel its tap.
    const distance = Math.hypot(finger.clientX - start.clientX, finger.clientY - start.clientY);
    if (another || distance > slipPixels) event.preventDefault();
  };
  stage.addEventListener("touchstart", onStart, { passive: true });
  stage.addEventListener("touchmove", onMove, { passive: false });
}
