import type { App } from "../app";
import type { Host } from "../library/host";
import type { DeviceCommand } from "./messages";

export class DeviceController {
  constructor(
    readonly app: App,
    readonly canvas: HTMLCanvasElement,
    readonly host: Host,
  ) {}

  run(_command: DeviceCommand): void {}
}
