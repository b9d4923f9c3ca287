// Asks for the chosen microphone as it really sounds, and names what went wrong.
import type { Problem } from "../bridge";
import type { Microphone } from "../settings/messages";

/** Made for speech: each of them bends a held note or takes it for noise. */
const processing = ["echoCancellation", "noiseSuppression", "autoGainControl"] as const;
export type Processing = (typeof processing)[number];

const problemOfError: Record<string, Problem> = {
  NotAllowedError: "microphoneRefused",
  SecurityError: "microphoneRefused",
  NotFoundError: "microphoneMissing",
  OverconstrainedError: "microphoneMissing",
  NotReadableError: "microphoneBusy",
  AbortError: "microphoneBusy",
};

class MicrophoneChoice {
  /** Called when the default stands in for the chosen one, and not again until that has been back. */
  onGone: () => void = () => {};
  onOpened: () => void = () => {};

  private chosen: Microphone = { id: "", label: "" };
  private gone = false;

  choose({ id, label }: Microphone): void {
    this.chosen = { id, label };
    this.gone = false;
  }

  async open(): Promise<MediaStream | Problem> {
    let stream = await openDevice(this.chosen.id);
    if (stream === "microphoneMissing" && this.chosen.id) stream = await this.openByNameOrDefault();
    else if (typeof stream !== "string") this.gone = false;
    if (typeof stream !== "string") this.onOpened();
    return stream;
  }

  /** Some browsers change the ids between visits, and name the devices only once one is open. */
  private async openByNameOrDefault(): Promise<MediaStream | Problem> {
    const standIn = await openDevice("");
    if (typeof standIn === "string") return standIn;
    const namesake = (await listMicrophones()).find(({ label }) => label === this.chosen.label);
    if (namesake && namesake.id !== this.chosen.id) {
      releaseMicrophone(standIn);
      this.choose(namesake);
      return openDevice(namesake.id);
    }
    if (!this.gone) this.onGone();
    this.gone = true;
    return standIn;
  }
}

export const microphoneChoice = new MicrophoneChoice();

export function openMicrophone(): Promise<MediaStream | Problem> {
  return microphoneChoice.open();
}

async function openDevice(id: string): Promise<MediaStream | Problem> {
  const allOff = Object.fromEntries(processing.map((name) => [name, false]));
  // A browser may pass over an id that is not `exact`, without a word.
  const device = id ? { deviceId: { exact: id } } : {};
  try {
    // Asking for two channels keeps the browser from picking one, which may be an interface's empty input.
    return await navigator.mediaDevices.getUserMedia({ audio: { ...allOff, ...device, channelCount: { ideal: 2 } } });
  } catch (error) {
    return problemOfError[(error as Error).name] ?? "audioFailed";
  }
}

export function releaseMicrophone(microphone: MediaStream | Problem): void {
  if (microphone instanceof MediaStream) for (const track of microphone.getTracks()) track.stop();
}

/** Empty until the user has allowed a microphone. */
export async function listMicrophones(): Promise<Microphone[]> {
  // Chromium lists the system's choices a second time under these ids.
  const aliases = ["default", "communications"];
  const devices = (await navigator.mediaDevices?.enumerateDevices().catch(() => [])) ?? [];
  const named = devices.filter(({ kind, label }) => kind === "audioinput" && label);
  const real = named.filter(({ deviceId }) => !aliases.includes(deviceId));
  return (real.length > 0 ? real : named).map(({ deviceId, label }) => ({ id: deviceId, label }));
}

export function processingKept(stream: MediaStream): Processing[] {
  const settings = stream.getAudioTracks()[0]?.getSettings();
  return processing.filter((name) => settings?.[name]);
}
