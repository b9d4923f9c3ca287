import type { App } from "../app";
import type { Desk } from "../library/desk";
import type { Database } from "../storage/database";
import type { ProgressCommand } from "./messages";

export class ProgressController {
  constructor(
    readonly app: App,
    readonly desk: Desk,
    readonly database: Database,
  ) {}

  useRegisterModel(_model: string): void {}

  run(_command: ProgressCommand): void {}
}
