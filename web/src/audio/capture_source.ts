// Keeps a microphone open during a capture, and finds another when it goes.
import { openMicrophone, releaseMicrophone } from "./microphone";

/** A system that is switching devices has none to give for a moment. */
const retryAfterMs = 700;
/** A device that drops out again this soon, this many times running, will not record anything. */
const steadyAfterMs = 2000;
const mostDropouts = 3;

export interface SourceListener {
  onLost(): void;
  onMuted(muted: boolean): void;
}

export class CaptureSource {
  private watching = new AbortController();
  private closed = false;
  private openedAt = 0;
  private dropouts = 0;

  constructor(
    public stream: MediaStream,
    private readonly listener: SourceListener,
  ) {}

  get latency(): number {
    return (this.stream.getAudioTracks()[0]?.getSettings() as { latency?: number } | undefined)?.latency ?? 0;
  }

  /** `onLost` is called at most once for each call of this. */
  watch(): void {
    this.openedAt = performance.now();
    this.watching = new AbortController();
    const { signal } = this.watching;
    const lose = () => {
      if (signal.aborted) return;
      this.release();
      this.listener.onLost();
    };
    const track = this.stream.getAudioTracks()[0];
    if (!track || track.readyState === "ended") {
      lose();
      return;
    }
    track.addEventListener("ended", lose, { signal });
    track.addEventListener("mute", () => this.listener.onMuted(true), { signal });
    track.addEventListener("unmute", () => this.listener.onMuted(false), { signal });
    // Some systems leave the track of an unplugged device open, and silent.
    const { deviceId } = track.getSettings();
    const check = async () => {
      const devices = await navigator.mediaDevices.enumerateDevices();
      if (deviceId && !devices.some((device) => device.kind === "audioinput" && device.deviceId === deviceId)) lose();
    };
    navigator.mediaDevices.addEventListener("devicechange", check, { signal });
  }

  /** Opens the chosen microphone, or else the default. False if there is none. */
  async replace(): Promise<boolean> {
    this.dropouts = performance.now() - this.openedAt < steadyAfterMs ? this.dropouts + 1 : 0;
    if (this.dropouts > mostDropouts) return false;
    let opened = await openMicrophone();
    if (!(opened instanceof MediaStream) && opened !== "microphoneRefused") {
      await new Promise((resolve) => setTimeout(resolve, retryAfterMs));
      if (!this.closed) opened = await openMicrophone();
    }
    if (!(opened instanceof MediaStream)) return false;
    this.stream = opened;
    if (this.closed) this.release();
    return !this.closed;
  }

  close(): void {
    this.closed = true;
    this.release();
  }

  private release(): void {
    this.watching.abort();
    releaseMicrophone(this.stream);
  }
}
