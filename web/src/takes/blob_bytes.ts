// A file's bytes for the decoders, which cannot wait for a promise. Only a worker may read so.
import type { FileBytes } from "../core/offline_core";

declare const FileReaderSync: new () => { readAsArrayBuffer(blob: Blob): ArrayBuffer };

/** Read beyond what is asked for, when a read has to block. */
const spareBytes = 1 << 20;
/** Half of it holds a block of four seconds, up to stereo floats at 96 kHz. */
const windowBytes = 8 << 20;

export class BlobBytes implements FileBytes {
  readonly size: number;
  private held = new Uint8Array();
  /** Offsets in the file: of `held`, and of the end of the last read. */
  private start = 0;
  private position = 0;
  /** Goes on where `held` ends. While there is one, `held` is the start of a buffer of `windowBytes`. */
  private stream: ReadableStreamBYOBReader | null = null;
  private canStream = true;

  constructor(private readonly file: Blob) {
    this.size = file.size;
  }

  read(offset: number, count: number): Uint8Array {
    const end = Math.min(offset + count, this.size);
    if (offset < this.start || end > this.start + this.held.length) {
      this.stream?.cancel().catch(() => {});
      this.stream = null;
      this.held = new Uint8Array(new FileReaderSync().readAsArrayBuffer(this.file.slice(offset, end + spareBytes)));
      this.start = offset;
    }
    this.position = Math.max(offset, end);
    return this.held.subarray(offset - this.start, this.position - this.start);
  }

  /**
   * Fetches what follows the last read, into the same buffer each time. A blocking read leaves a new buffer behind, and
   * during a long recording some 100 MB of those would wait for the garbage collector. Never rejects.
   */
  async readAhead(): Promise<void> {
    const rest = this.held.subarray(this.position - this.start);
    if (!this.canStream || rest.length >= windowBytes / 2 || this.position + rest.length >= this.size) return;
    try {
      let buffer: ArrayBuffer = this.stream ? this.held.buffer : new ArrayBuffer(windowBytes);
      let filled = rest.length;
      const following = this.file.slice(this.position + filled);
      this.stream ??= following.stream().getReader({ mode: "byob" });
      new Uint8Array(buffer).set(rest);
      while (filled < windowBytes) {
        const { value, done } = await this.stream.read(new Uint8Array(buffer, filled));
        buffer = value?.buffer ?? new ArrayBuffer(0);
        filled += value?.length ?? 0;
        if (done) break;
      }
      this.held = new Uint8Array(buffer, 0, filled);
    } catch {
      // Either the browser has no byte streams, or the file is unreadable, which `read` will report.
      this.canStream = false;
      this.held = new Uint8Array();
    }
    this.start = this.position;
  }
}
