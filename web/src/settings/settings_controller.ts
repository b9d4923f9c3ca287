import type { App } from "../app";
import type { SettingsCommand } from "./messages";

export class SettingsController {
  constructor(readonly app: App) {}

  run(_command: SettingsCommand): void {}
}
