// Runs one job in a worker of its own. Ending the worker cancels at once and frees all its memory.
import type { Pcm } from "../audio/pcm";
import type { Bytes } from "./archive_core";
import type { Job, JobResult } from "./jobs";
import { ArchiveError, type JobOptions } from "./take_document";
import { type FromArchiveWorker, notStarted, type ToArchiveWorker } from "./worker_protocol";

interface Exchange extends JobOptions {
  sound?: Pcm;
  onPart?: (part: Bytes) => void;
}

export async function runInWorker(job: Job, exchange: Exchange = {}): Promise<JobResult | null> {
  const { sound, signal, onPart, onProgress } = exchange;
  if (signal?.aborted) throw signal.reason;
  const worker = new Worker(new URL("./archive_worker.ts", import.meta.url));
  const post = (message: ToArchiveWorker, transfer: Transferable[] = []) => worker.postMessage(message, transfer);
  const blocks = sound?.chunks();
  let abort = () => {};

  return new Promise<JobResult | null>((resolve, reject) => {
    const handle = (message: FromArchiveWorker) => {
      switch (message.type) {
        case "needsSound": {
          const samples = blocks?.next().value ?? null;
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
