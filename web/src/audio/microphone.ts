// Asks for the microphone as it really sounds, and names what went wrong.
import type { Problem } from "../bridge";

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

export async function openMicrophone(): Promise<MediaStream | Problem> {
  const allOff = Object.fromEntries(processing.map((name) => [name, false]));
  try {
    // Asking for two channels keeps the browser from picking one, which may be an interface's empty input.
    return await navigator.mediaDevices.getUserMedia({ audio: { ...allOff, channelCount: { ideal: 2 } } });
  } catch (error) {
    return problemOfError[(error as Error).name] ?? "audioFailed";
  }
}

export function processingKept(stream: MediaStream): Processing[] {
  const settings = stream.getAudioTracks()[0]?.getSettings();
  return processing.filter((name) => settings?.[name]);
}
