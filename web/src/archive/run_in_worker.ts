// Runs one job in a worker of its own. Ending the worker cancels at once and frees all its memory.
import type { Bytes } from "./archive_core";
import type { Job, JobResult } from "./jobs";
import { ArchiveError, type JobOptions } from "./take_document";
import { type FromArchiveWorker, notStarted, type ToArchiveWorker } from "./worker_protocol";

const blockSamples = 1 << 18;

/** Copies, so that each can be handed over. */
function* blocksOf(audio: readonly Int16Array[]): Generator<Int16Array<ArrayBuffer>, undefined> {
  let block = new Int16Array(blockSamples);
  let filled = 0;
  for (let rest of audio) {
    while (rest.length > 0) {
      const part = rest.subarray(0, blockSamples - filled);
      block.set(part, filled);
      filled += part.length;
      rest = rest.subarray(part.length);
      if (filled < blockSamples) continue;
      yield block;
      block = new Int16Array(blockSamples);
      filled = 0;
    }
  }
  if (filled > 0) yield block.subarray(0, filled);
}

interface Exchange extends JobOptions {
  audio?: readonly Int16Array[];
  onPart?: (part: Bytes) => void;
}

export async function runInWorker(job: Job, exchange: Exchange = {}): Promise<JobResult | null> {
  const { audio = [], signal, onPart, onProgress } = exchange;
  if (signal?.aborted) throw signal.reason;
  const worker = new Worker(new URL("./archive_worker.ts", import.meta.url));
  const post = (message: ToArchiveWorker, transfer: Transferable[] = []) => worker.postMessage(message, transfer);
  const blocks = blocksOf(audio);
  let abort = () => {};

  return new Promise<JobResult | null>((resolve, reject) => {
    const handle = (message: FromArchiveWorker) => {
      switch (message.type) {
        case "needsSound": {
          const samples = blocks.next().value ?? null;
          return post({ type: "sound", samples }, samples ? [samples.buffer] : []);
        }
        case "part":
          return onPart?.(message.part);
        case "progress":
          return onProgress?.(message.fraction);
        case "done":
          return resolve(message.result);
        case "failed":
          return reject(new ArchiveError(message.problem, message.reason));
      }
    };
    abort = () => reject(signal?.reason);
    signal?.addEventListener("abort", abort);
    worker.onerror = () => reject(new ArchiveError("failed", notStarted));
    worker.onmessage = ({ data }) => {
      try {
        handle(data);
      } catch (error) {
        reject(error);
      }
    };
    post({ type: "job", job });
  }).finally(() => {
    signal?.removeEventListener("abort", abort);
    worker.onmessage = null;
    worker.terminate();
  });
}
