// Runs one recording, or one calibration, through a worker of its own. Ending the worker cancels at once and frees all its memory.
import type { Pcm } from "../audio/pcm";
import type { AnalysisOptions, CalibrationOutcome, Isolation } from "../bridge";
import type { CalibrationTakes } from "../core/offline_core";
import type { Analysed, AudioBlock, FromWorker, ToWorker } from "./worker_protocol";

/** A take that was just recorded comes back as analysis only; the others come back as audio too. */
export type Source = File | "demo" | Pcm | Mixture | { unseen: Pcm };

/** Sound from which a part is to be isolated. */
export interface Mixture extends Isolation {
  pcm: Pcm;
}

/** Sound that the page holds and hands over in blocks. */
interface Stream {
  sampleRate: number;
  length: number;
  channels: number;
  read(channel: number, first: number, out: Float32Array<ArrayBuffer>): void;
}

const blockSeconds = 4;
/** Browsers do not tell a file's own rate. This one is Opus's, and that of most phone recordings. */
const platformDecoderRate = 48000;
/** Seconds, as in src/take/limits.h. */
const longestTake = 2 * 3600 + 60;

const notStarted = "the analyser could not be started; check your connection";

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
  let blocks: Iterator<Float32Array<ArrayBuffer>[]> | undefined;

  const startStream = (stream: Stream, analysisOnly: boolean) => {
    blocks = blocksOf(stream);
    post({ type: "stream", sampleRate: stream.sampleRate, length: stream.length, analysisOnly });
  };
  const startMixture = ({ pcm, span, band }: Mixture) => {
    const stream = streamOf(pcm, Math.round(span[0] * pcm.sampleRate), Math.round(span[1] * pcm.sampleRate));
    blocks = blocksOf(stream);
    post({ type: "mixture", sampleRate: stream.sampleRate, length: stream.length, band });
  };
  const postBlock = () => {
    const next = blocks?.next();
    if (!next || next.done) return post({ type: "end" });
    const buffers = next.value.map((channel) => channel.buffer);
    post({ type: "block", channels: next.value }, buffers);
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
          return decodeInBrowser(source as File).then((stream) => startStream(stream, false), reject);
        case "needsBlock":
          return postBlock();
        case "analysed":
          return resolve(data);
        case "failed":
          return reject(new Error(data.reason));
      }
    };

    post({ type: "options", options });
    if (source === "demo") post({ type: "demo" });
    else if (source instanceof File) post({ type: "file", file: source });
    else if ("pcm" in source) startMixture(source);
    else if ("unseen" in source) startStream(streamOf(source.unseen), false);
    else startStream(streamOf(source), true);
  }).finally(() => {
    worker.onmessage = null;
    worker.terminate();
  });
}

function* blocksOf(stream: Stream): Generator<Float32Array<ArrayBuffer>[]> {
  const blockSamples = blockSeconds * stream.sampleRate;
  for (let first = 0; first < stream.length; first += blockSamples) {
    yield Array.from({ length: stream.channels }, (_, channel) => {
      const samples = new Float32Array(Math.min(blockSamples, stream.length - first));
      stream.read(channel, first, samples);
      return samples;
    });
  }
}

function streamOf(pcm: Pcm, start = 0, end = pcm.length): Stream {
  return {
    sampleRate: pcm.sampleRate,
    length: end - start,
    channels: 1,
    read: (_, first, out) => pcm.read(start + first, out),
  };
}

/** Seconds; not finite where the file does not say, as in a browser's WebM, or cannot be read. */
function statedLength(file: File): Promise<number> {
  const player = new Audio();
  const address = URL.createObjectURL(file);
  return new Promise<number>((resolve) => {
    player.onloadedmetadata = player.onerror = () => resolve(player.duration);
    // iOS may load nothing without a gesture.
    setTimeout(() => resolve(Number.NaN), 3000);
    player.preload = "metadata";
    player.src = address;
  }).finally(() => {
    player.removeAttribute("src");
    player.load();
    URL.revokeObjectURL(address);
  });
}

function refuseIfTooLong(seconds: number): void {
  if (Number.isFinite(seconds) && seconds > longestTake) {
    throw new Error("it is longer than two hours; cut it into shorter parts");
  }
}

/** Workers have no decodeAudioData, but the browser does this work off the page's thread too. */
async function decodeInBrowser(file: File): Promise<Stream> {
  refuseIfTooLong(await statedLength(file));
  const audio = await file
    .arrayBuffer()
    .then((bytes) => new OfflineAudioContext(1, 1, platformDecoderRate).decodeAudioData(bytes))
    .catch(() => {
      throw new Error("it is damaged, cut off, or in a format that this browser cannot decode");
    });
  refuseIfTooLong(audio.duration);
  return {
    sampleRate: audio.sampleRate,
    length: audio.length,
    channels: Math.min(audio.numberOfChannels, 2),
    read: (channel, first, out) => audio.copyFromChannel(out, channel, first),
  };
}
