// The browser's part of the app's own sounds. The app leads (src/ui/state/sound).
import type { App } from "../app";
import { capture } from "../audio/capture";
import type { Player } from "../audio/player";
import { defaultAnalysisOptions } from "../bridge";
import type { TakeController } from "../takes/take_controller";
import { CaptureCues } from "./capture_cues";
import { Instruments } from "./instruments";
import type { Cue, SoundCommand } from "./messages";
import { Voices } from "./voices";

export class SoundController {
  private readonly voices = new Voices();
  private readonly instruments: Instruments;
  private readonly takeCues: CaptureCues;
  private probe: AbortController | null = null;

  constructor(
    private readonly app: App,
    private readonly player: Player,
    takes: TakeController,
  ) {
    this.instruments = new Instruments(this.voices, app.send);
    this.takeCues = new CaptureCues(this.voices, app.send);
    takes.onClock = this.takeCues.follow;
  }

  run(command: SoundCommand): unknown {
    const { instruments } = this;
    switch (command.type) {
      case "loadClicks":
        return this.voices.setClicks(command);
      case "playCues":
        if (command.clock === "take") return this.takeCues.play(command.cues);
        return command.clock === "preview" ? instruments.preview(command.cues) : this.runProbe(command.cues);
      case "stopProbe":
        return this.probe?.abort();
      case "drone":
        return instruments.drone(command.pitch);
      case "key":
        return instruments.key(command.pitch, command.length);
      case "metronome":
        return instruments.metronome(command.perMinute, command.beats);
      case "volume":
        return this.voices.setVolume(command.gain);
      case "speed":
        return this.player.setSpeed(command.speed);
      default:
        return command satisfies never;
    }
  }

  private async runProbe(clicks: Cue[]): Promise<void> {
    const { app } = this;
    this.probe = new AbortController();
    const { signal } = this.probe;
    const cues = new CaptureCues(this.voices, app.send);
    cues.play(clicks);
    const problem = await capture(
      {
        onStart: () => {},
        onClock: cues.follow,
        onBatch: (_, packet) => signal.aborted || app.sendPacket(packet, "delayProbe"),
      },
      defaultAnalysisOptions,
      signal,
    );
    cues.follow(null);
    if (problem && !signal.aborted) app.send({ type: "probeFailed", problem });
  }
}
