// Carries out the settings that need the browser: the page's theme and the choice of microphone.
import type { App } from "../app";
import { listMicrophones, microphoneChoice, openMicrophone, releaseMicrophone } from "../audio/microphone";
import type { MicrophoneAccess, SettingsCommand } from "./messages";
import { PageTheme } from "./theme";

export class SettingsController {
  private readonly theme: PageTheme;
  /** Whether the user has looked at the list, which is kept up to date from then on. */
  private listed = false;

  constructor(private readonly app: App) {
    this.theme = new PageTheme(app.send);
    microphoneChoice.onGone = () => app.send({ type: "microphoneGone" });
    microphoneChoice.onOpened = () => this.refresh();
    // Absent on an insecure page.
    navigator.mediaDevices?.addEventListener("devicechange", () => this.refresh());
  }

  run(command: SettingsCommand): unknown {
    switch (command.type) {
      case "showTheme":
        return this.theme.show(command.theme);
      case "useMicrophone":
        return microphoneChoice.choose(command);
      case "listMicrophones":
        this.listed = true;
        return command.ask ? this.ask() : this.list("unasked");
    }
  }

  private refresh(): void {
    if (this.listed) void this.list("unasked");
  }

  private async ask(): Promise<void> {
    const stream = await openMicrophone();
    if (typeof stream === "string") return this.list(stream === "microphoneRefused" ? "refused" : "unavailable");
    // Firefox may name them only while one is open.
    await this.list("unavailable");
    releaseMicrophone(stream);
  }

  private async list(whenNone: MicrophoneAccess): Promise<void> {
    const devices = await listMicrophones();
    this.app.send({ type: "microphones", access: devices.length > 0 ? "granted" : whenNone, devices });
  }
}
