// Runs one recording, or one calibration, through a worker of its own. Ending the worker cancels at once and frees all its memory.
import type { Pcm } from "../audio/pcm";
import type { AnalysisOptions, CalibrationOutcome, Isolation } from "../bridge";
import type { CalibrationTakes } from "../core/offline_core";
import { decodeInBrowser, holdsTracks } from "./platform_decoder";
import { heldStream, notStarted, type SoundStream } from "./sound_stream";
import type { Analysed, AudioBlock, FromWorker, ToWorker } from "./worker_protocol";

/** A take that was just recorded comes back as analysis only; the others come back as audio too. */
export type Source = File | "demo" | Pcm | Mixture | { unseen: Pcm };

/** Sound from which a part is to be isolated. */
export interface Mixture extends Isolation {
  pcm: Pcm;
}

function startWorker(): Worker {
  return new Worker(new URL("./worker.ts", import.meta.url));
}

/** Never rejects. */
export function calibrate(takes: CalibrationTakes, signal: AbortSignal): Promise<CalibrationOutcome> {
  const worker = startWorker();
  return new Promise<CalibrationOutcome>((resolve) => {
    const refuse = (reason: string) => resolve({ type: "calibrationRefused", reason });
    signal.addEventListener("abort", () => refuse("it was cancelled"));
    worker.onerror = () => refuse(notStarted);
    worker.onmessage = ({ data }: MessageEvent<FromWorker>) => {
      if (data.type === "calibrated") resolve(data);
      else if ("reason" in data) refuse(data.reason);
    };
    worker.postMessage({ type: "calibrate", takes } satisfies ToWorker, [takes.chest.buffer, takes.head.buffer]);
  }).finally(() => worker.terminate());
}

/** Rejects with an Error whose message is a Failure's reason, or with the signal's reason. */
export function analyse(
  source: Source,
  options: AnalysisOptions,
  signal: AbortSignal,
  onAudio?: (block: AudioBlock) => void,
  onProgress?: (fraction: number) => void,
): Promise<Analysed> {
  const worker = startWorker();
  const post = (message: ToWorker, transfer: Transferable[] = []) => worker.postMessage(message, transfer);
  const over = new AbortController();
  let stream: SoundStream | undefined;

  const startStream = (sound: SoundStream, analysisOnly: boolean) => {
    stream = sound;
    post({ type: "stream", sampleRate: sound.sampleRate, length: sound.length, analysisOnly });
  };
  const startMixture = ({ pcm, span, band }: Mixture) => {
    stream = streamOf(pcm, Math.round(span[0] * pcm.sampleRate), Math.round(span[1] * pcm.sampleRate));
    post({ type: "mixture", sampleRate: stream.sampleRate, length: stream.length, band });
  };
  const startPlatformDecoder = async (file: File) => startStream(await decodeInBrowser(file, over.signal), false);
  const startFile = async (file: File) =>
    (await holdsTracks(file)) ? startPlatformDecoder(file) : post({ type: "file", file });
  const postBlock = async () => {
    const channels = await stream?.next();
    if (!channels) return post({ type: "end" });
    const buffers = channels.map((channel) => channel.buffer);
    post({ type: "block", channels }, buffers);
  };

  return new Promise<Analysed>((resolve, reject) => {
    signal.addEventListener("abort", () => reject(signal.reason));
    worker.onerror = () => reject(new Error(notStarted));
    worker.onmessage = ({ data }: MessageEvent<FromWorker>) => {
      if (signal.aborted) return;
      switch (data.type) {
        case "audio":
          return onAudio?.(data);
        case "progress":
          return onProgress?.(data.fraction);
        case "needsPlatformDecoder":
          return startPlatformDecoder(source as File).catch(reject);
        case "needsBlock":
          return postBlock().catch(reject);
        case "analysed":
          return resolve({ ...data, cutOff: stream?.cutOff ?? data.cutOff });
        case "failed":
          return reject(new Error(data.reason));
      }
    };

    post({ type: "options", options });
    if (source === "demo") post({ type: "demo" });
    else if (source instanceof File) startFile(source).catch(reject);
    else if ("pcm" in source) startMixture(source);
    else if ("unseen" in source) startStream(streamOf(source.unseen), false);
    else startStream(streamOf(source), true);
  }).finally(() => {
    over.abort();
    worker.onmessage = null;
    worker.terminate();
  });
}

function streamOf(pcm: Pcm, start = 0, end = pcm.length): SoundStream {
  const shape = { sampleRate: pcm.sampleRate, length: end - start, channels: 1 };
  return heldStream(shape, (_, first, out) => pcm.read(start + first, out));
}
