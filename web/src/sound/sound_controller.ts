import type { App } from "../app";
import type { Player } from "../audio/player";
import type { SoundCommand } from "./messages";

export class SoundController {
  constructor(
    readonly app: App,
    readonly player: Player,
  ) {}

  run(_command: SoundCommand): void {}
}
