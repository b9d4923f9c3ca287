// The drone, the keyboard, the metronome and previews. They have a context of their own, so a take can start and end under them.

import type { Send } from "../app";
import { audibleTime } from "../audio/output_delay";
import { leadSeconds, Speakers } from "../audio/speakers";
import type { Sounding } from "../audio/tone";
import type { Cue } from "./messages";
import type { Voices } from "./voices";

type Instrument = "drone" | "key" | "metronome" | "preview";

export class Instruments {
  private readonly sounding = new Map<Instrument, Sounding>();
  private readonly speakers = new Speakers(() => this.sounding.size > 0);
  private beatTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly voices: Voices,
    private readonly send: Send,
  ) {
    // A phone suspends the context behind a call or a locked screen.
    document.addEventListener("visibilitychange", () => this.sounding.size > 0 && this.speakers.wake());
  }

  drone(pitch: number): void {
    this.replace("drone", pitch > 0, (context) => this.voices.tone(context, pitch, null));
  }

  key(pitch: number, length: number | null): void {
    this.replace("key", pitch > 0, (context) => this.voices.tone(context, pitch, length), "keyEnded");
  }

  preview(cues: Cue[]): void {
    const start = (context: AudioContext) => this.voices.cues(context, cues, context.currentTime + leadSeconds);
    this.replace("preview", cues.length > 0, start, "previewEnded");
  }

  metronome(perMinute: number, beats: number): void {
    clearTimeout(this.beatTimer);
    this.replace("metronome", perMinute > 0, (context) => {
      const start = context.currentTime + leadSeconds;
      const beatSeconds = 60 / perMinute;
      let told = -1;
      const tell = () => {
        const passed = (audibleTime(context) - start) / beatSeconds;
        const count = Math.floor(passed);
        this.beatTimer = setTimeout(tell, Math.max(1000 * (count + 1 - passed) * beatSeconds, 10));
        if (count <= told) return;
        told = count;
        this.send({ type: "beat", beat: count % beats });
      };
      this.beatTimer = setTimeout(tell);
      return this.voices.bars(context, beatSeconds, beats, start);
    });
  }

  private replace(
    instrument: Instrument,
    wanted: boolean,
    start: (context: AudioContext) => Sounding,
    endEvent?: "keyEnded" | "previewEnded",
  ): void {
    this.sounding.get(instrument)?.stop();
    this.sounding.delete(instrument);
    this.speakers.rest();
    if (!wanted) return;
    const sound = start(this.speakers.wake());
    this.sounding.set(instrument, sound);
    void sound.ended.then(() => {
      if (this.sounding.get(instrument) !== sound) return;
      this.sounding.delete(instrument);
      this.speakers.rest();
      if (endEvent) this.send({ type: endEvent });
    });
  }
}
