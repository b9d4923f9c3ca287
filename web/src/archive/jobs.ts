// The work of the archive worker. Sound goes in and out in blocks, so a long take is never in its memory as a whole.
import type { ArchiveCore, Bytes } from "./archive_core";
import { ArchiveError, type Span, type TakeDetails } from "./take_document";

/** All of a take but its samples. */
export interface TakeHead {
  details: TakeDetails & { sampleRate: number; samples: number };
  analysis: Uint8Array | null;
}

export type Job =
  | { type: "storeAnalysis"; packets: readonly Uint8Array[] }
  | { type: "analysisPacket"; analysis: Uint8Array }
  | { type: "packets" | "csv" | "textGrid"; take: TakeHead }
  | { type: "trim"; take: TakeHead; span: Span }
  /** A link, or with `bitsPerSecond` 0 a file. Its parts are the chunks, and last the header. */
  | { type: "write"; take: TakeHead; bitsPerSecond: number }
  /** Its parts are the samples. */
  | { type: "read"; source: Blob; subject: string };

/** What "trim" and "read" end with. */
export interface JobResult extends TakeHead {
  firstSample: number;
}

export interface JobHost {
  /** The take's next samples; null after the last. */
  nextSound(): Promise<Int16Array | null>;
  emit(part: Bytes): void;
  progress(fraction: number): void;
}

/** Half of a surrogate pair, as cutting a text can leave, has no UTF-8. */
function wellFormed(_: string, value: unknown): unknown {
  return typeof value === "string" ? value.replace(/\p{Surrogate}/gu, "\uFFFD") : value;
}

function load(core: ArchiveCore, { details, analysis }: TakeHead): void {
  core.call("SetDetails", JSON.stringify(details, wellFormed));
  if (analysis) core.call("SetAnalysis", analysis);
}

function resultOf(core: ArchiveCore, firstSample = 0): JobResult {
  const analysis = core.call("GetAnalysis");
  const details = JSON.parse(new TextDecoder().decode(core.call("GetDetails")));
  return { details, analysis: analysis.length > 0 ? analysis : null, firstSample };
}

async function pumpSound(host: JobHost, total: number, convert: (samples: Int16Array) => Bytes): Promise<void> {
  let done = 0;
  for (let samples = await host.nextSound(); samples; ) {
    // Asking first lets the page prepare the next block meanwhile.
    const next = host.nextSound();
    host.emit(convert(samples));
    done += samples.length;
    host.progress(done / total);
    samples = await next;
  }
}

async function read(core: ArchiveCore, source: Blob, host: JobHost): Promise<JobResult> {
  const readAhead = 1 << 22;
  let held = new Uint8Array();
  let position = 0;
  core.call("StartReading", "", source.size);
  for (let wanted = core.wanted; wanted > 0; wanted = core.wanted) {
    if (held.length < wanted) {
      host.progress(position / Math.max(source.size, 1));
      const slice = source.slice(position, position + wanted + readAhead);
      held = new Uint8Array(await slice.arrayBuffer().catch(unreadable));
    }
    host.emit(core.call("Read", held.subarray(0, wanted)));
    held = held.subarray(wanted);
    position += wanted;
  }
  return resultOf(core);
}

export function unreadable(): never {
  throw new ArchiveError("failed", "the file could not be read; it may have been moved or changed");
}

export async function runJob(core: ArchiveCore, job: Job, host: JobHost): Promise<JobResult | null> {
  if ("take" in job) load(core, job.take);
  switch (job.type) {
    case "storeAnalysis":
      core.call("AddPacket");
      for (const packet of job.packets) core.call("AddPacket", packet);
      host.emit(core.call("GetAnalysis"));
      return null;
    case "analysisPacket":
      core.call("SetAnalysis", job.analysis);
      host.emit(core.call("GetPacket"));
      return null;
    case "packets":
      await pumpSound(host, job.take.details.samples, (samples) => core.call("PackSound", samples));
      host.emit(core.call("GetPacket"));
      return null;
    case "csv":
    case "textGrid": {
      const text = core.call(job.type === "csv" ? "GetCsv" : "GetTextGrid");
      if (text.length === 0) throw new ArchiveError("failed", "the take has not been analysed yet");
      host.emit(text);
      return null;
    }
    case "trim":
      return resultOf(core, core.trim(...job.span));
    case "write":
      core.subject = job.bitsPerSecond > 0 ? "link" : "file";
      host.emit(core.call("StartWriting", "", job.bitsPerSecond));
      await pumpSound(host, job.take.details.samples, (samples) => core.call("WriteSound", samples));
      host.emit(core.call("FinishWriting"));
      host.emit(core.call("GetHeader"));
      return null;
    case "read":
      core.subject = job.subject;
      return read(core, job.source, host);
  }
}
