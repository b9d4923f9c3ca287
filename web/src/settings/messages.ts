// The part of the bridge (../bridge.ts) for settings that the page carries out.

export type Theme = "dark" | "light" | "system";
export type MicrophoneAccess = "unasked" | "granted" | "refused" | "unavailable";

/** With an empty id, whichever the system has as its default. */
export interface Microphone {
  id: string;
  label: string;
}

export type SettingsEvent =
  /** What the page started with. It serves until the stored settings arrive. */
  | { type: "firstTheme"; theme: Theme }
  /** At the start, and on each change. */
  | { type: "systemTheme"; light: boolean }
  /** `devices` is empty unless access is granted. */
  | { type: "microphones"; access: MicrophoneAccess; devices: Microphone[] }
  /** The default was opened in place of the chosen one. */
  | { type: "microphoneGone" };

export type SettingsCommand =
  | { type: "showTheme"; theme: Theme }
  /** From the next time that one is opened. */
  | ({ type: "useMicrophone" } & Microphone)
  /** With `ask`, one is opened for a moment, so that the browser names them. */
  | { type: "listMicrophones"; ask: boolean };
