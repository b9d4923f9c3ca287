import type { App } from "../app";
import type { Player } from "../audio/player";
import type { TakeController } from "../takes/take_controller";
import type { SoundCommand } from "./messages";

export class SoundController {
  constructor(
    readonly app: App,
    readonly player: Player,
    readonly takes?: TakeController,
  ) {}

  run(_command: SoundCommand): void {}
}
