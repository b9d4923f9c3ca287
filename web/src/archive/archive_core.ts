// archive.wasm (src/wasm/archive.cpp), with its memory kept out of sight. One instance serves one job.
import { type CoreExports, instantiate } from "../core/instantiate";
import { ArchiveError, type ArchiveProblem } from "./take_document";

/** Each reads the inbox, fills the outbox, and returns a fault or nothing. */
type Call =
  | "SetDetails"
  | "GetDetails"
  | "SetAnalysis"
  | "GetAnalysis"
  | "AddPacket"
  | "GetPacket"
  | "GetCsv"
  | "GetTextGrid"
  | "PackSound"
  | "StartWriting"
  | "WriteSound"
  | "FinishWriting"
  | "GetHeader"
  | "StartReading"
  | "Read"
  | "Describe";

type ArchiveExports = CoreExports &
  Record<`archive${Call}`, (argument?: number) => number | undefined> & {
    archiveInbox(bytes: number): number;
    archiveOutbox(): number;
    archiveOutboxBytes(): number;
    archiveTrim(start: number, end: number): number;
    archiveWanted(): number;
  };

export type Bytes = Uint8Array<ArrayBuffer>;

export class ArchiveCore {
  /** What a failure's reason calls the thing being read or written. */
  subject = "take";
  private readonly exports: ArchiveExports;

  constructor(module: BufferSource) {
    this.exports = instantiate(module);
  }

  /** Returns a copy of the outbox, or throws an ArchiveError. */
  call(name: Call, input: ArrayBufferView | string = "", argument?: number): Bytes {
    const { exports } = this;
    const view = typeof input === "string" ? new TextEncoder().encode(input) : input;
    const address = exports.archiveInbox(view.byteLength) >>> 0;
    new Uint8Array(exports.memory.buffer).set(new Uint8Array(view.buffer, view.byteOffset, view.byteLength), address);
    const fault = exports[`archive${name}`](argument);
    if (fault) {
      const [problem, reason = ""] = new TextDecoder().decode(this.call("Describe", this.subject, fault)).split("\n");
      throw new ArchiveError(problem as ArchiveProblem, reason);
    }
    return new Uint8Array(exports.memory.buffer, exports.archiveOutbox() >>> 0, exports.archiveOutboxBytes()).slice();
  }

  /** Returns the first sample that is kept. */
  trim(start: number, end: number): number {
    return this.exports.archiveTrim(start, end);
  }

  /** The size of the next piece to `Read`; 0 at the end. */
  get wanted(): number {
    return this.exports.archiveWanted();
  }
}
