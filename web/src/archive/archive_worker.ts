// The archive worker: does one job, then is terminated.
import archiveUrl from "@wasm/archive.wasm?url";
import { fetchModule } from "../core/fetch_module";
import { ArchiveCore } from "./archive_core";
import { type Job, runJob } from "./jobs";
import { ArchiveError } from "./take_document";
import { type FromArchiveWorker, notStarted, type ToArchiveWorker } from "./worker_protocol";

let receiveSound: (samples: Int16Array | null) => void = () => {};

function post(message: FromArchiveWorker, ...transfer: Transferable[]): void {
  postMessage(message, { transfer });
}

async function work(job: Job): Promise<void> {
  const module = await fetchModule(archiveUrl).catch(() => Promise.reject(new ArchiveError("failed", notStarted)));
  const result = await runJob(new ArchiveCore(module), job, {
    nextSound: () =>
      new Promise((resolve) => {
        receiveSound = resolve;
        post({ type: "needsSound" });
      }),
    emit: (part) => {
      if (part.length > 0) post({ type: "part", part }, part.buffer);
    },
    progress: (fraction) => post({ type: "progress", fraction }),
  });
  post({ type: "done", result });
}

addEventListener("message", ({ data }: MessageEvent<ToArchiveWorker>) => {
  if (data.type === "sound") return receiveSound(data.samples);
  work(data.job).catch((error) => {
    if (error instanceof ArchiveError) return post({ type: "failed", problem: error.problem, reason: error.message });
    console.error(error);
    post({ type: "failed", problem: "failed", reason: "the work stopped, perhaps for lack of memory" });
  });
});
