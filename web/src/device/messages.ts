// The part of the bridge (../bridge.ts) for the device and its interruptions.

/** The browser held its audio, the audio had to be started anew, another microphone took over, or it was muted. */
export type GapCause = "suspended" | "restarted" | "microphone" | "muted";

/** What befalls a take while it is being sung. */
export type Interruption =
  /** Nothing is being recorded, and the browser wants a press before it goes on. */
  | { type: "audioHeld"; held: boolean }
  /** Recording goes on. At `at` in the take, `length` seconds of singing were missed. */
  | { type: "takeGap"; cause: GapCause; at: number; length: number }
  /** The packets that follow come from a new analysis, whose time 0 is `at` in the take. */
  | { type: "takeSpliced"; at: number };

export type DeviceEvent = Interruption | { type: "motionPreference"; reduced: boolean };

export type DeviceCommand = { type: "resumeAudio" };
