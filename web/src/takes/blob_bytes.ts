// A file's bytes for the decoders, which cannot wait for a promise. Only a worker may read so.
import type { FileBytes } from "../core/offline_core";

declare const FileReaderSync: new () => { readAsArrayBuffer(blob: Blob): ArrayBuffer };

const readAhead = 1 << 20;

export function bytesOfBlob(file: Blob): FileBytes {
  let held = new Uint8Array();
  let start = 0;
  const read = (offset: number, count: number) => {
    if (offset < start || offset + count > start + held.length) {
      held = new Uint8Array(new FileReaderSync().readAsArrayBuffer(file.slice(offset, offset + count + readAhead)));
      start = offset;
    }
    return held.subarray(offset - start, offset - start + count);
  };
  return { size: file.size, read };
}
