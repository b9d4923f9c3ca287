// Does to the page what phones and their systems do, and a desktop browser cannot be made to.

export interface Mishaps {
  /** Suspends the audio. With `untilPressed`, only a press of the user's lets it resume, as in Safari after a call. */
  suspendAudio(untilPressed: boolean): Promise<void>;
  /** The audio thread stops for good, while its context says that it runs. */
  freezeAudio(): Promise<void>;
  /** With `quietly`, the track stays open and only the list of devices changes. */
  unplugMicrophone(quietly: boolean): void;
  muteMicrophone(muted: boolean): void;
  /** A hidden page gets no animation frames, and loses its wake locks. */
  hide(hidden: boolean): void;
  screenKeptAwake(): boolean;
  loseGraphics(): void;
  restoreGraphics(): void;
}

declare global {
  var mishaps: Mishaps;
}

/** Runs in the page, before the app and after the probes. */
export function installMishaps(): void {
  const running = () => probes.contexts.filter(({ state }) => state === "running");
  const never = () => new Promise<void>(() => {});

  const locks: { released: boolean }[] = [];
  const request = async () => {
    if (document.hidden) throw new DOMException("The page is hidden", "NotAllowedError");
    const lock = {
      released: false,
      async release() {
        this.released = true;
      },
    };
    locks.push(lock);
    return lock;
  };
  Object.defineProperty(navigator, "wakeLock", { value: { request } });

  const requestFrame = requestAnimationFrame;
  const waitingFrames: FrameRequestCallback[] = [];
  window.requestAnimationFrame = (callback) =>
    document.hidden ? waitingFrames.push(callback) : requestFrame(callback);

  let graphics: WEBGL_lose_context | null | undefined;

  globalThis.mishaps = {
    async suspendAudio(untilPressed) {
      for (const context of running()) {
        if (untilPressed) context.resume = never;
        addEventListener("click", () => Reflect.deleteProperty(context, "resume"), { capture: true, once: true });
        await context.suspend();
      }
    },
    async freezeAudio() {
      for (const context of running()) {
        const close = () => {
          Reflect.deleteProperty(context, "state");
          return AudioContext.prototype.close.call(context);
        };
        Object.defineProperty(context, "state", { value: "running", configurable: true });
        await Object.assign(context, { resume: never, close }).suspend();
      }
    },
    unplugMicrophone(quietly) {
      if (quietly) {
        navigator.mediaDevices.enumerateDevices = async () => [];
        navigator.mediaDevices.dispatchEvent(new Event("devicechange"));
      } else {
        probes.tracks.at(-1)?.stop();
        probes.tracks.at(-1)?.dispatchEvent(new Event("ended"));
      }
    },
    muteMicrophone(muted) {
      for (const track of probes.tracks) {
        track.enabled = !muted;
        track.dispatchEvent(new Event(muted ? "mute" : "unmute"));
      }
    },
    hide(hidden) {
      Object.defineProperty(document, "hidden", { value: hidden, configurable: true });
      if (hidden) for (const lock of locks) lock.released = true;
      else for (const callback of waitingFrames.splice(0)) requestFrame(callback);
      document.dispatchEvent(new Event("visibilitychange"));
    },
    screenKeptAwake: () => locks.some(({ released }) => !released),
    loseGraphics() {
      graphics ??= document.querySelector("canvas")?.getContext("webgl2")?.getExtension("WEBGL_lose_context");
      graphics?.loseContext();
    },
    restoreGraphics: () => graphics?.restoreContext(),
  };
}
