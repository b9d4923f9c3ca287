// The track worker: decodes the sound of one m4a, WebM or video, a block each time it is asked, then is terminated.
import { BeyondLimits } from "./sound_stream";
import { TrackReader } from "./track_reader";
import type { FromTrackWorker, ToTrackWorker } from "./worker_protocol";

let reader: TrackReader | null = null;

async function answer(message: ToTrackWorker): Promise<FromTrackWorker> {
  if (message.type === "open") reader = await TrackReader.open(message.file);
  if (!reader) return { type: "undecodable" };
  if (message.type === "open") return { type: "opened", sampleRate: reader.sampleRate, length: reader.length };
  const channels = await reader.next();
  return channels ? { type: "block", channels } : { type: "end", cutOff: reader.cutOff };
}

function failure(error: unknown): FromTrackWorker {
  if (error instanceof BeyondLimits) return { type: "failed", reason: error.message };
  return reader
    ? { type: "failed", reason: "the decoding stopped, perhaps for lack of memory" }
    : { type: "undecodable" };
}

addEventListener("message", async ({ data }: MessageEvent<ToTrackWorker>) => {
  const message = await answer(data).catch(failure);
  postMessage(message, { transfer: message.type === "block" ? message.channels.map(({ buffer }) => buffer) : [] });
});
