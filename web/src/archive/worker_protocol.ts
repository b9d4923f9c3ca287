// What passes between the page and the archive worker.
import type { Bytes } from "./archive_core";
import type { Job, JobResult } from "./jobs";
import type { ArchiveProblem } from "./take_document";

/** The job comes first, and then one "sound" for each "needsSound". */
export type ToArchiveWorker = { type: "job"; job: Job } | { type: "sound"; samples: Int16Array | null };

export type FromArchiveWorker =
  | { type: "needsSound" }
  | { type: "part"; part: Bytes }
  | { type: "progress"; fraction: number }
  | { type: "done"; result: JobResult | null }
  | { type: "failed"; problem: ArchiveProblem; reason: string };

export const notStarted = "a part of the app could not be loaded; check your connection";
