// The C++ app: takes events and packets, gives commands, and draws only when something changed.
import createApp from "@wasm/app.js";
import appUrl from "@wasm/app.wasm?url";
import { Pcm } from "./audio/pcm";
import { type AppEvent, type AppModule, type Channel, type Command, channels } from "./bridge";

export type Send = (event: AppEvent) => void;

export class App {
  /** Called as soon as the app has returned, so still inside the user's gesture. It may send events. */
  onCommand: (command: Command) => void = () => {};
  beforeFrame: () => void = () => {};
  shownSound: () => Pcm | undefined = () => undefined;

  private readonly encoder = new TextEncoder();
  private readonly commands: Command[] = [];
  private frameRequest: number | null = null;

  /** Null if WebGL 2 cannot start. */
  static async load(): Promise<App | null> {
    const app = new App(await createApp({ locateFile: () => appUrl }));
    return app.module._appStart() ? app : null;
  }

  private constructor(private readonly module: AppModule) {
    module.onCommand = (json) => this.commands.push(JSON.parse(json));
    module.shownSound = () => this.shownSound() ?? new Pcm(48000);
  }

  readonly send: Send = (event) => {
    this.module._appEvent(this.fillInbox(this.encoder.encode(JSON.stringify(event))));
    this.requestFrame();
    this.runCommands();
  };

  sendPacket(packet: Uint8Array, channel: Channel = "take"): void {
    this.requestFrame();
    this.sendPacketUnseen(packet, channel);
  }

  /** Asks for no frame. */
  sendPacketUnseen(packet: Uint8Array, channel: Channel = "take"): void {
    this.module._appPacket(this.fillInbox(packet), channels.indexOf(channel));
    this.runCommands();
  }

  /** Draws without waiting for the next animation frame. */
  draw(): void {
    if (this.module._appFrame(performance.now() / 1000)) this.requestFrame();
    this.runCommands();
  }

  private requestFrame(): void {
    this.frameRequest ??= requestAnimationFrame(() => {
      this.frameRequest = null;
      this.beforeFrame();
      this.draw();
    });
  }

  private fillInbox(bytes: Uint8Array): number {
    // Asking for the inbox may grow the memory, which replaces HEAPU8.
    const address = this.module._appInbox(bytes.length);
    this.module.HEAPU8.set(bytes, address);
    return bytes.length;
  }

  private runCommands(): void {
    for (let command = this.commands.shift(); command; command = this.commands.shift()) this.onCommand(command);
  }
}
