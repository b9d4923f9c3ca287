// Drawing in software at sixty frames a second would fill every core while a test only waits for sound.

/**
 * Runs in the page, before the app, and makes the screen a slow one. No frame is dropped or added. One that comes
 * alone, or that answers the user, is not held back. A held frame cannot be cancelled.
 */
export function limitFrameRate(): void {
  // The app's animations follow the clock only while frames are under 100 ms apart.
  const intervalMilliseconds = 80;
  const framesForInput = 2;
  const requestFrame = requestAnimationFrame;
  const held: FrameRequestCallback[] = [];
  let lastFrame = -Infinity;
  let promptFrames = 0;
  let timer: number | undefined;

  const request = (callback: FrameRequestCallback) =>
    requestFrame((time) => {
      lastFrame = performance.now();
      promptFrames = Math.max(0, promptFrames - 1);
      callback(time);
    });
  const release = () => {
    clearTimeout(timer);
    for (const callback of held.splice(0)) request(callback);
  };

  window.requestAnimationFrame = (callback) => {
    const wait = lastFrame + intervalMilliseconds - performance.now();
    if (wait <= 0 || promptFrames > 0) return request(callback);
    if (held.push(callback) === 1) timer = window.setTimeout(release, wait);
    return 0;
  };
  window.cancelAnimationFrame = () => {
    throw new Error("The tests' limitFrameRate cannot cancel a frame");
  };

  const answer = () => {
    promptFrames = framesForInput;
    release();
  };
  for (const type of ["pointerdown", "pointermove", "pointerup", "click", "wheel", "keydown", "input", "resize"]) {
    addEventListener(type, answer, { capture: true, passive: true });
  }
}
