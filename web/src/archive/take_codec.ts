// Takes to and from files, links, the app's packets and text.
import { Pcm } from "../audio/pcm";
import type { Bytes } from "./archive_core";
import type { Job, JobResult, TakeHead } from "./jobs";
import { linkBytes } from "./link_text";
import { runInWorker } from "./run_in_worker";
import {
  ArchiveError,
  detailsOf,
  type JobOptions,
  type Span,
  sampleCount,
  soundOf,
  type TakeDocument,
} from "./take_document";

export const takeFileExtension = "cantoscope";
export const takeFileType = "application/x-cantoscope";

export interface LinkOptions extends JobOptions {
  /** Shares only this part, with its times and comments shifted to start at 0. */
  selection?: Span | null;
  /** Of the Opus sound, from 8000 to 128000. The default is 24000; about 48000 suits a link that is stored. */
  bitsPerSecond?: number;
}

function headOf(take: TakeDocument): TakeHead {
  const details = { ...detailsOf(take), sampleRate: take.sampleRate, samples: sampleCount(take) };
  return { details, analysis: take.analysis ?? null };
}

function documentOf({ details: { samples: _, ...details }, analysis }: TakeHead, audio: Pcm): TakeDocument {
  return { ...details, audio, analysis };
}

/** For a job that gives one part. */
async function bytesFrom(job: Job): Promise<Bytes> {
  let bytes = new Uint8Array();
  await runInWorker(job, { onPart: (part) => (bytes = part) });
  return bytes;
}

/** Turns the app's packets, in order, into `TakeDocument.analysis`. Sound in them is ignored. */
export function storeAnalysis(packets: readonly Uint8Array[]): Promise<Uint8Array> {
  return bytesFrom({ type: "storeAnalysis", packets });
}

/** The packet that replaces the app's whole analysis with this one. Send it after the sound. */
export function analysisPacket(analysis: Uint8Array): Promise<Uint8Array> {
  return bytesFrom({ type: "analysisPacket", analysis });
}

/** Gives the app's packets for a take without analysing it: the sound, then the analysis if the take has one. */
export async function takePackets(
  take: TakeDocument,
  onPacket: (packet: Uint8Array) => void,
  options?: JobOptions,
): Promise<void> {
  await runInWorker({ type: "packets", take: headOf(take) }, { ...options, sound: soundOf(take), onPart: onPacket });
}

/** A part of a take, with its analysis and comments shifted. Comments wholly outside it are dropped. */
export async function trimTake(take: TakeDocument, span: Span, options?: JobOptions): Promise<TakeDocument> {
  const result = (await runInWorker({ type: "trim", take: headOf(take), span }, options)) as JobResult;
  if (result.details.samples === 0) throw new ArchiveError("failed", "the selection holds no sound");
  const chunks = soundOf(take).chunks(result.firstSample, result.firstSample + result.details.samples);
  return documentOf(result, Pcm.of(take.sampleRate, chunks));
}

async function write(take: TakeDocument, bitsPerSecond: number, options?: JobOptions): Promise<Blob> {
  // As Blobs, the browser may keep them on disk.
  const parts: Blob[] = [];
  const onPart = (part: Bytes) => parts.push(new Blob([part]));
  await runInWorker({ type: "write", take: headOf(take), bitsPerSecond }, { ...options, sound: soundOf(take), onPart });
  return new Blob([...parts.slice(-1), ...parts.slice(0, -1)], { type: takeFileType });
}

async function read(source: Blob, subject: string, options?: JobOptions): Promise<TakeDocument> {
  const audio = new Pcm(0);
  const onPart = (part: Bytes) => audio.append(new Int16Array(part.buffer));
  const result = (await runInWorker({ type: "read", source, subject }, { ...options, onPart })) as JobResult;
  // The worker tells the rate last.
  audio.sampleRate = result.details.sampleRate;
  return documentOf(result, audio);
}

export function encodeTakeFile(take: TakeDocument, options?: JobOptions): Promise<Blob> {
  return write(take, 0, options);
}

/** Also opens a link's bytes. */
export function decodeTakeFile(file: Blob, options?: JobOptions): Promise<TakeDocument> {
  return read(file, "file", options);
}

export async function encodeLink(take: TakeDocument, options: LinkOptions = {}): Promise<Bytes> {
  const shared = options.selection ? await trimTake(take, options.selection, options) : take;
  return new Uint8Array(await (await write(shared, options.bitsPerSecond || 24000, options)).arrayBuffer());
}

/** Takes the bytes, or their text. */
export async function decodeLink(link: Uint8Array | string, options?: JobOptions): Promise<TakeDocument> {
  const { bytes, brokenOff } = typeof link === "string" ? linkBytes(link) : { bytes: link as Bytes, brokenOff: false };
  const damaged = new ArchiveError("damaged", "the link is damaged");
  // Only a link's own limits may apply to what opens at a click.
  if (bytes.length >= 8 && (await kindOfFile(new Blob([bytes.subarray(0, 8)]))) !== "link") throw damaged;
  return read(new Blob([bytes]), "link", options).catch((error) => {
    const problem = error instanceof ArchiveError ? error.problem : null;
    throw problem === "notOurs" || (problem === "cut" && brokenOff) ? damaged : error;
  });
}

/** By content. "link" is a link's bytes saved as a file, and "backup" any ZIP. Null for anything else, such as sound. */
export async function kindOfFile(file: Blob): Promise<"take" | "link" | "backup" | null> {
  const bytes = await file
    .slice(0, 4)
    .arrayBuffer()
    .catch(() => new ArrayBuffer(0));
  const start = String.fromCharCode(...new Uint8Array(bytes));
  return start === "\x89CNT" ? "take" : start === "\x89CNL" ? "link" : start === "PK\x03\x04" ? "backup" : null;
}

/** These two need `take.analysis`. */
export async function exportCsv(take: TakeDocument): Promise<Blob> {
  return new Blob([await bytesFrom({ type: "csv", take: headOf(take) })], { type: "text/csv" });
}

export async function exportTextGrid(take: TakeDocument): Promise<Blob> {
  // With text/plain, some browsers add ".txt" to the name.
  return new Blob([await bytesFrom({ type: "textGrid", take: headOf(take) })], { type: "text/praat-textgrid" });
}
