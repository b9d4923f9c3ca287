// The part of the bridge (../bridge.ts) for the sounds that the app makes. Pitches are in Hz, and 0 is silence.
import type { Problem } from "../bridge";

/** A tone, which glides if `from` and `to` differ, or one of the two clicks. */
export interface Cue {
  kind: "tone" | "plain" | "accented";
  start: number;
  length: number;
  from: number;
  to: number;
}

export interface Clicks {
  sampleRate: number;
  plain: number[];
  accented: number[];
}

export type SoundEvent =
  /** From output to input, as the browser reports it. Sent while a microphone is open. */
  | { type: "latency"; seconds: number }
  /** These two are not sent for a sound that the app itself stopped or replaced. */
  | { type: "previewEnded" }
  | { type: "keyEnded" }
  /** As each click of the metronome leaves the speakers. The first of a bar is 0. */
  | { type: "beat"; beat: number }
  | { type: "probeFailed"; problem: Problem }
  /** Playback stays at full speed. */
  | { type: "speedFailed" };

export type SoundCommand =
  /** Once, before any other sound. */
  | ({ type: "loadClicks" } & Clicks)
  /**
   * "take" times them by the recording under way, and "preview" from now, in place of the last preview.
   * "probe" opens the microphone until `stopProbe`, times them by that, and sends packets on the channel "delayProbe".
   */
  | { type: "playCues"; clock: "take" | "preview" | "probe"; cues: Cue[] }
  | { type: "stopProbe" }
  | { type: "drone"; pitch: number }
  /** Without a length it sounds until the next. */
  | { type: "key"; pitch: number; length: number | null }
  /** 0 a minute stops it. */
  | { type: "metronome"; perMinute: number; beats: number }
  /** Of all the sounds above. */
  | { type: "volume"; gain: number }
  /** Of the playback of takes. */
  | { type: "speed"; speed: number };
