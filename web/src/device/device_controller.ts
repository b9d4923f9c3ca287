// Looks after the device that the app runs on: its screen, its graphics, and the user's wish for less motion.
import type { App } from "../app";
import { resumeCaptures } from "../audio/capture_run";
import type { Host } from "../library/host";
import { watchGraphics } from "./graphics";
import type { DeviceCommand } from "./messages";
import { makeRoomForKeyboard } from "./on_screen_keyboard";
import { ScreenLock } from "./screen_lock";
import "./device.css";

export class DeviceController {
  constructor(app: App, canvas: HTMLCanvasElement, host: Host) {
    const lock = new ScreenLock();
    host.onRecordingChange((recording) => lock.keepAwake(recording));
    watchGraphics(canvas, app);
    makeRoomForKeyboard();

    const motion = matchMedia("(prefers-reduced-motion: reduce)");
    const reportMotion = () => app.send({ type: "motionPreference", reduced: motion.matches });
    motion.addEventListener("change", reportMotion);
    // Not before the page is ready for the app's commands.
    queueMicrotask(reportMotion);
  }

  run(command: DeviceCommand): void {
    if (command.type === "resumeAudio") resumeCaptures();
  }
}
