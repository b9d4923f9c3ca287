// Finds what this browser lacks, and says so in plain HTML, since the app may be unable to draw.

const currentBrowser = "a current version of Chrome, Edge, Firefox or Safari";

export const advice = {
  noSimd: `Cantoscope needs WebAssembly with SIMD, which this browser lacks. Open this page in ${currentBrowser}.`,
  noWebGl: `Cantoscope needs WebGL 2, which is off or missing here. Turn on graphics acceleration in the browser's settings, or open this page in ${currentBrowser}.`,
  noAudioWorklet: `This browser has no AudioWorklet, so it can open files but cannot record. To sing, open this page in ${currentBrowser}.`,
  graphicsLost:
    "The browser has switched off this page's graphics. Recording, saving and the buttons below still work. To get the picture back, stop your take and reload the page.",
  notLoaded: "Cantoscope could not be loaded. Check your connection, then reload the page.",
};

/** The smallest module with a SIMD instruction: one function that returns i8x16.popcnt(i8x16.splat(0)). */
const simdProbe = [
  0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 0, 1, 123, 3, 2, 1, 0, 10, 10, 1, 8, 0, 65, 0, 253, 15, 253, 98, 11,
];

/** Advice, if the app cannot run at all. */
export function findMissingFeature(): string | null {
  if (typeof WebAssembly === "undefined" || !WebAssembly.validate(new Uint8Array(simdProbe))) return advice.noSimd;
  if (typeof WebGL2RenderingContext === "undefined") return advice.noWebGl;
  return null;
}

/** Insecure pages never have one; they get their own sentence when Record is pressed. */
export function lacksAudioWorklet(): boolean {
  return isSecureContext && typeof AudioWorkletNode === "undefined";
}

export function noticeOf(sentence: string): HTMLElement {
  const notice = document.createElement("p");
  notice.className = "notice";
  notice.setAttribute("role", "alert");
  notice.textContent = sentence;
  return notice;
}

export function showNotice(sentence: string): void {
  document.body.prepend(noticeOf(sentence));
}
