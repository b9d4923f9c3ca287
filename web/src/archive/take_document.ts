// A take as it is stored, exported and shared (docs/take-files.md).
import { Pcm } from "../audio/pcm";

/** Seconds from the start of the take. */
export type Span = readonly [start: number, end: number];

export interface TakeComment {
  id: string;
  /** Seconds from the start of the take. `end` is null for a comment at a moment. */
  start: number;
  end: number | null;
  author: string;
  text: string;
  /** Milliseconds since 1970, as `Date.now()` gives. */
  createdAt: number;
}

/** All that people write about a take, and how it is to be analysed. */
export interface TakeDetails {
  title: string;
  /** Empty when the take is filed under nobody. */
  student: string;
  /** Milliseconds since 1970; 0 when unknown. */
  recordedAt: number;
  comments: TakeComment[];
  accompanied: boolean;
  /** Texts that the app keeps with the take, by name. Older records and files have none. */
  annotations?: Record<string, string> | undefined;
  /** Seconds that have been cut from the start of the take that the annotations' times refer to. */
  annotationShift?: number | undefined;
}

export interface TakeDocument extends TakeDetails {
  sampleRate: number;
  /** Mono, in chunks of any lengths. A `Pcm` gives them one at a time, so a long take is never unpacked whole. */
  audio: Iterable<Int16Array>;
  /** In the file encoding, so it may be stored. `storeAnalysis` makes it and `analysisPacket` reads it. */
  analysis?: Uint8Array | null;
}

/** Within those of src/take/archive/limits.h. Lengths of text count UTF-16 units, as `maxlength` does. */
export const limits = {
  nameLength: 300,
  commentLength: 5000,
  comments: 2000,
  annotations: 16,
  annotationNameBytes: 64,
  annotationBytes: 256 << 10,
  linkSeconds: 20 * 60,
  linkBytes: 16 << 20,
};

export type ArchiveProblem = "notOurs" | "cut" | "damaged" | "newer" | "tooLarge" | "failed";

/** `message` names the cause for a user, without a capital or a full stop, as in "the link is cut off". */
export class ArchiveError extends Error {
  constructor(
    readonly problem: ArchiveProblem,
    reason: string,
  ) {
    super(reason);
  }
}

export interface JobOptions {
  /** Ends the work at once, and rejects with the signal's reason. */
  signal?: AbortSignal;
  onProgress?: (fraction: number) => void;
}

/** The details alone, of a document or a stored record. */
export function detailsOf(take: TakeDetails): TakeDetails {
  const { title, student, recordedAt, comments, accompanied, annotations, annotationShift } = take;
  return { title, student, recordedAt, comments, accompanied, ...(annotations && { annotations, annotationShift }) };
}

export function soundOf(take: TakeDocument): Pcm {
  return Pcm.of(take.sampleRate, take.audio);
}

export function sampleCount(take: Pick<TakeDocument, "audio">): number {
  if (take.audio instanceof Pcm) return take.audio.length;
  return [...take.audio].reduce((count, chunk) => count + chunk.length, 0);
}
