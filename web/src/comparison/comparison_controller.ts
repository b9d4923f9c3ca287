import type { App } from "../app";
import type { Player } from "../audio/player";
import type { Desk } from "../library/desk";
import type { ComparisonCommand } from "./messages";

export class ComparisonController {
  constructor(
    readonly app: App,
    readonly desk: Desk,
    readonly player: Player,
  ) {}

  run(_command: ComparisonCommand): void {}
}
