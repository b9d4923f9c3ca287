// Everything that passes between the browser and the C++ app (src/ui). Messages cross as JSON; analysis results cross
// as opaque packets (src/take/packet.h). All of it runs on the page's thread. Times are seconds; sizes are CSS pixels.

import type { ComparisonCommand, ComparisonEvent } from "./comparison/messages";
import type { DeviceCommand, DeviceEvent } from "./device/messages";
import type { ProgressCommand, ProgressEvent } from "./progress/messages";
import type { SettingsCommand, SettingsEvent } from "./settings/messages";
import type { SoundCommand, SoundEvent } from "./sound/messages";

/** Why a take could not start or go on. The app holds the sentence for each. */
export type Problem =
  "microphoneRefused" | "microphoneMissing" | "microphoneBusy" | "microphoneUnplugged" | "insecurePage" | "audioFailed";

export type Span = [start: number, end: number];

/** How the worklet and the worker analyse. The page only passes them on, to src/wasm/analysis_options.cpp. */
export interface AnalysisOptions {
  /** Empty for the default, "six-feature", or the text of a model file. */
  registerModel: string;
  accompanied: boolean;
}
export const defaultAnalysisOptions: AnalysisOptions = { registerModel: "", accompanied: false };

/** A band, in Hz, or with null the voice, in this part of the take. */
export interface Isolation {
  span: Span;
  band: [low: number, high: number] | null;
}

export type Shelf = "settings" | "profiles";
export type StorageProblem = "unavailable" | "full" | "newer";
export interface StoredRecord {
  shelf: Shelf;
  key: string;
  value: string;
}

/** A Calibration (src/voice/register/calibration.h), or a Failure's reason. */
export type CalibrationOutcome =
  | { type: "calibrated"; model: string; notes: number; accuracy: number; defaultAccuracy: number }
  | { type: "calibrationRefused"; reason: string };

/** Browser to app. The app has handled an event, and sent its commands, when `send` returns. */
export type AppEvent =
  | { type: "resize"; width: number; height: number; pixelRatio: number; touch: boolean }
  | { type: "pointer"; phase: "down" | "move" | "up" | "leave"; id: number; x: number; y: number; touch: boolean }
  | { type: "wheel"; x: number; y: number; deltaX: number; deltaY: number; ctrl: boolean; shift: boolean }
  /** `key` is KeyboardEvent.key. Not sent for keys that the focused control itself uses. */
  | { type: "key"; key: string; ctrl: boolean; shift: boolean }
  | { type: "activate"; id: string }
  | { type: "setValue"; id: string; value: number }
  | { type: "setText"; id: string; text: string }
  | { type: "hover"; id: string | null }
  | { type: "dragOver"; active: boolean }
  /** The microphone is open, and the packets that follow belong to a new take. */
  | {
      type: "recordingStarted";
      sampleRate: number;
      processingKept: ("echoCancellation" | "noiseSuppression" | "autoGainControl")[];
    }
  /** The last live packet has arrived. A packet with the refined analysis follows later. */
  | { type: "recordingStopped" }
  | { type: "problem"; problem: Problem }
  /** Packets that follow belong to a new take. The old one comes back if loading fails or is cancelled. */
  | { type: "loadStarted"; source: "file" | "demo"; name: string }
  /** Like `loadStarted`, for the sound that the last `isolate` asked for. It ends as a load does. */
  | { type: "isolationStarted" }
  | { type: "loadProgress"; fraction: number }
  | { type: "loadFinished"; cutOff: boolean }
  | { type: "loadCancelled" }
  /** `reason` is a Failure's (src/dsp/result.h). */
  | { type: "loadFailed"; name: string; reason: string }
  /** The take on screen is being analysed again. It keeps its analysis until a packet brings the new one. */
  | { type: "reanalysisStarted" }
  | { type: "reanalysisFailed"; reason: string }
  /** Sent before every drawn frame while playing, and once with `playing: false` at the end. */
  | { type: "playback"; position: number; playing: boolean }
  /** Everything that was stored, soon after the start; and later what a backup adds. */
  | { type: "restored"; records: StoredRecord[] }
  | { type: "storageFailed"; problem: StorageProblem }
  /** About the take on screen. An empty title leaves the app's own. Comments come in the order of their starts. */
  | {
      type: "takeDetails";
      title: string;
      unsaved: boolean;
      comments: { start: number; end: number | null; text: string }[];
      annotations?: Record<string, string>;
      annotationShift?: number;
      student?: string;
    }
  /** Moves the cursor to the start, and selects up to the end, if there is one. */
  | { type: "showSpan"; start: number; end: number | null }
  /** The take that was just opened brings its own mode. */
  | { type: "showMode"; accompanied: boolean }
  /** The microphone is open, and tuning packets follow. */
  | { type: "tuningStarted" }
  | { type: "tuningInterrupted"; problem: Problem }
  /** The last of the tone has left the speakers. */
  | { type: "toneEnded" }
  | CalibrationOutcome
  | SoundEvent
  | ComparisonEvent
  | ProgressEvent
  | SettingsEvent
  | DeviceEvent;

/** One control or read-out, mirrored as a transparent DOM element over the canvas. The order is the Tab order. */
export interface Control {
  id: string;
  /** The controls after a dialog or a landmark lie inside it. */
  role:
    | "button"
    | "toggle"
    | "radio"
    | "slider"
    | "status"
    | "alert"
    | "progress"
    | "image"
    | "text"
    | "textInput"
    | "dialog"
    | "landmark";
  /** The accessible name. */
  name: string;
  rect: [x: number, y: number, width: number, height: number];
  /** The content of a status, alert, text or text input, and the spoken value of a slider. */
  text?: string;
  disabled?: boolean;
  /** Toggles and radios. */
  checked?: boolean;
  /** Sliders and progress. Sliders take keys through the DOM; pointers on them, as on images, reach the canvas. */
  range?: { value: number; min: number; max: number; step: number };
  /** Makes the element's own text visible, for users' words: the canvas's font is Latin only. */
  lettering?: { size: number; bold: boolean; colour: [red: number, green: number, blue: number] };
  /** A status whose changes screen readers speak unasked. */
  announced?: boolean;
}

/** A button that the page answers, with what the screen showed when it was pressed. */
export interface LibraryRequest {
  action: "takes" | "save" | "comments" | "edit" | "share" | "pasteLink";
  cursor: number;
  selection: Span | null;
  /** The voice profile that the take sounds like. Empty if there is none. */
  singer: string;
  /** The plot with its axes, or the Voice view. */
  picture: Control["rect"];
}

/** App to browser. */
export type Command =
  /** The whole list, sent whenever it changes. */
  | { type: "controls"; controls: Control[] }
  | { type: "cursor"; cursor: string }
  | { type: "startRecording" }
  | { type: "stopRecording" }
  | { type: "pickFile" }
  | { type: "loadDemo" }
  | { type: "cancelLoad" }
  /** The result stands in for the take until `showOriginal`, or until another take replaces both. */
  | ({ type: "isolate" } & Isolation)
  | { type: "showOriginal" }
  /** Also moves a playback that is running. */
  | { type: "play"; from: number; loop: [start: number, end: number] | null }
  | { type: "pause" }
  /** For every take from now on, and for the one on screen. */
  | { type: "analysisOptions"; options: AnalysisOptions }
  /** Null deletes. */
  | { type: "store"; shelf: Shelf; key: string; value: string | null }
  | ({ type: "library" } & LibraryRequest)
  | { type: "startTuning" }
  | { type: "playTone"; pitch: number; length: number }
  /** Closes the microphone, and trains on these parts of what it heard since `tuningStarted`. */
  | { type: "calibrate"; chest: Span[]; head: Span[] }
  | { type: "cancelTuning" }
  /** Keeps a text with the take on screen, in the library, files and links; an empty one removes it. `title` names a take that has no title. */
  | { type: "annotate"; name: string; text: string; title: string }
  | { type: "sound"; command: SoundCommand }
  | { type: "comparison"; command: ComparisonCommand }
  | { type: "progress"; command: ProgressCommand }
  | { type: "settings"; command: SettingsCommand }
  | { type: "device"; command: DeviceCommand };

/** Whose sound and frames a packet brings. The order is that of `Channel` in src/ui/bridge/messages.h. */
export const channels = ["take", "tuning", "comparison", "progress", "delayProbe"] as const;
export type Channel = (typeof channels)[number];

/** app.wasm, as the default export of build/wasm/site/app.js resolves to it. */
export interface AppModule {
  HEAPU8: Uint8Array;
  /** Set by the page; called with one Command as JSON. It must not call back into the app before it returns. */
  onCommand: (json: string) => void;
  /** Set by the page. The app holds only the ends of a long take, and reads the rest from this as it draws. */
  shownSound: () => { sampleRate: number; read(first: number, out: Float32Array): void };
  /** Creates the WebGL 2 context on `#canvas`. 0 on failure. */
  _appStart(): number;
  /** The address of a buffer of this size, valid until the next call, for one event (UTF-8 JSON) or one packet. */
  _appInbox(bytes: number): number;
  _appEvent(bytes: number): void;
  _appPacket(bytes: number, channel: number): void;
  /** Draws. The page asks after every event and packet, and again for as long as this returns 1. */
  _appFrame(nowSeconds: number): number;
}
