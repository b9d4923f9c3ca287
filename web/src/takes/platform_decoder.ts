// Opens the files that only the browser can decode: piece by piece where it has WebCodecs, and otherwise whole.
import { heldStream, notStarted, refuseIfTooLong, type SoundStream } from "./sound_stream";
import type { FromTrackWorker, ToTrackWorker } from "./worker_protocol";

/** decodeAudioData does not tell a file's own rate. This one is Opus's, and that of most phone recordings. */
const wholeFileRate = 48000;
const largestWholeFileGigabytes = 1.5;

/** MP4, QuickTime, Matroska or WebM. These go straight to the browser's decoders. */
export async function holdsTracks(file: Blob): Promise<boolean> {
  // The analysis worker says why a file cannot be read.
  const head = await file
    .slice(0, 8)
    .arrayBuffer()
    .catch(() => new ArrayBuffer(0));
  const text = String.fromCharCode(...new Uint8Array(head));
  return text.slice(4) === "ftyp" || text.startsWith("\x1aE\xdf\xa3");
}

/** Rejects with an Error whose message is a Failure's reason. Abort `over` to free the decoder. */
export async function decodeInBrowser(file: File, over: AbortSignal): Promise<SoundStream> {
  return (await decodeInPieces(file, over)) ?? decodeWhole(file);
}

/** Null if the browser or the demuxer can get no sound from the file. */
async function decodeInPieces(file: File, over: AbortSignal): Promise<SoundStream | null> {
  if (over.aborted) throw over.reason;
  // A worker of its own, so that only these files load the demuxer, and decoding runs beside the analysis.
  const worker = new Worker(new URL("./track_worker.ts", import.meta.url));
  over.addEventListener("abort", () => worker.terminate());
  const ask = (message: ToTrackWorker) =>
    new Promise<FromTrackWorker>((resolve, reject) => {
      worker.onerror = () => reject(new Error(notStarted));
      worker.onmessage = ({ data }: MessageEvent<FromTrackWorker>) =>
        data.type === "failed" ? reject(new Error(data.reason)) : resolve(data);
      worker.postMessage(message);
    });

  const opened = await ask({ type: "open", file });
  if (opened.type !== "opened") return null;
  const stream: SoundStream = {
    sampleRate: opened.sampleRate,
    length: opened.length,
    cutOff: false,
    async next() {
      const answer = await ask({ type: "next" });
      if (answer.type === "end") stream.cutOff = answer.cutOff;
      return answer.type === "block" ? answer.channels : null;
    },
  };
  return stream;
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

/** Workers have no decodeAudioData, but the browser does this work off the page's thread too. */
async function decodeWhole(file: File): Promise<SoundStream> {
  if (file.size > largestWholeFileGigabytes * 1e9) {
    throw new Error(
      `it is damaged, or this browser cannot decode more than ${largestWholeFileGigabytes} GB of its kind`,
    );
  }
  refuseIfTooLong(await statedLength(file));
  const audio = await file
    .arrayBuffer()
    .then((bytes) => new OfflineAudioContext(1, 1, wholeFileRate).decodeAudioData(bytes))
    .catch(() => {
      throw new Error("it is damaged, cut off, or in a format that this browser cannot decode");
    });
  refuseIfTooLong(audio.duration);
  const shape = { sampleRate: audio.sampleRate, length: audio.length, channels: Math.min(audio.numberOfChannels, 2) };
  return heldStream(shape, (channel, first, out) => audio.copyFromChannel(out, channel, first));
}
