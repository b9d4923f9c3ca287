// Files, links, exports and backups of takes. The work is done by archive.wasm in a worker, loaded on first use.
// Everything here rejects with an ArchiveError.
import { ArchiveError, type JobOptions, type Span, type TakeDocument } from "./take_document";

export * from "./take_document";

export const takeFileExtension = "cantoscope";
export const takeFileType = "application/x-cantoscope";

export interface LinkOptions extends JobOptions {
  /** Shares only this part, with its times and comments shifted to start at 0. */
  selection?: Span | null;
  /** Of the Opus sound, from 8000 to 128000. The default is 24000; about 48000 suits a link that is stored. */
  bitsPerSecond?: number;
}

/** One take of a backup, with any JSON that the library keeps about it, such as its id. */
export interface BackupTake {
  take: TakeDocument;
  extra: unknown;
}

export interface Backup {
  /** The JSON that was given to `writeBackup`. */
  extra: unknown;
  /** A take that fails to `read` does not harm the others. */
  takes: { name: string; extra: unknown; read(options?: JobOptions): Promise<TakeDocument> }[];
}

function unwritten(..._: unknown[]): never {
  throw new ArchiveError("failed", "this is not written yet");
}

/** Turns the app's packets, in order, into `TakeDocument.analysis`. Sound in them is ignored. */
export const storeAnalysis = async (packets: readonly Uint8Array[]): Promise<Uint8Array> => unwritten(packets);
/** The packet that replaces the app's whole analysis with this one. Send it after the sound. */
export const analysisPacket = async (analysis: Uint8Array): Promise<Uint8Array> => unwritten(analysis);
/** Gives the app's packets for a take without analysing it: the sound, then the analysis if the take has one. */
export const takePackets = async (
  take: TakeDocument,
  onPacket: (packet: Uint8Array) => void,
  options?: JobOptions,
): Promise<void> => unwritten(take, onPacket, options);
/** A part of a take, with its analysis and comments shifted. Comments wholly outside it are dropped. */
export const trimTake = async (take: TakeDocument, span: Span): Promise<TakeDocument> => unwritten(take, span);

/** By content. "link" is a link's bytes saved as a file, and "backup" any ZIP. Null for anything else, such as sound. */
export const kindOfFile = async (file: Blob): Promise<"take" | "link" | "backup" | null> => unwritten(file);
export const encodeTakeFile = async (take: TakeDocument, options?: JobOptions): Promise<Blob> =>
  unwritten(take, options);
/** Also opens a link's bytes. */
export const decodeTakeFile = async (file: Blob, options?: JobOptions): Promise<TakeDocument> =>
  unwritten(file, options);

export const encodeLink = async (take: TakeDocument, options?: LinkOptions): Promise<Uint8Array<ArrayBuffer>> =>
  unwritten(take, options);
/** Takes the bytes, or their text. */
export const decodeLink = async (link: Uint8Array | string, options?: JobOptions): Promise<TakeDocument> =>
  unwritten(link, options);
/** Only letters, digits, "-" and "_". */
export const linkText = (bytes: Uint8Array): string => unwritten(bytes);

export const exportWav = async (take: TakeDocument): Promise<Blob> => unwritten(take);
/** These two need `take.analysis`. */
export const exportCsv = async (take: TakeDocument): Promise<Blob> => unwritten(take);
export const exportTextGrid = async (take: TakeDocument): Promise<Blob> => unwritten(take);
/** As in `safeFileName("Ария №1", "wav")`. */
export const safeFileName = (title: string, extension: string): string => unwritten(title, extension);

/** A ZIP. Asks for one take at a time, so only that one need be in memory. */
export const writeBackup = async (
  takes: AsyncIterable<BackupTake>,
  extra: unknown,
  options?: Pick<JobOptions, "signal">,
): Promise<Blob> => unwritten(takes, extra, options);
export const readBackup = async (file: Blob): Promise<Backup> => unwritten(file);
